package bank

class BootStrap {
    def init = {
        Account.withTransaction {
            new Account(holder: 'Ann', balance: 100).save()
            new Account(holder: 'Bob', balance: 100).save()
        }
    }
}
