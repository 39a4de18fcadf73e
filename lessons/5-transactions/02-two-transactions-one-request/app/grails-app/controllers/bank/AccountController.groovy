package bank

class AccountController {
    AccountService accountService

    def transfer(String from, String to, int amount) {
        accountService.withdraw(from, amount)
        accountService.deposit(to, amount)
        render 'Transferred'
    }

    def close(String holder) {
        Account account = Account.findByHolder(holder)
        account.closed = true
        account.save(flush: true)
        render 'Closed'
    }
}
