package bank

class TransferController {
    TransferService transferService

    def send(Long from, Long to, int amount) {
        transferService.send(from, to, amount)
        render "Sent $amount."
    }
}
