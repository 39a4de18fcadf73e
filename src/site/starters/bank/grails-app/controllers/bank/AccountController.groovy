package bank

class AccountController {
    TransferService transferService

    def transfer(Long from, Long to, int amount) {
        transferService.transfer(from, to, amount)
        render "Sent ${amount}"
    }
}
