package bank

class BootStrap {
    def init = {
        Account.withTransaction {
            new Account(holder: 'Ada', balance: 100.00).save()
            new Account(holder: 'Bo', balance: 20.00).save()
        }
    }
}
