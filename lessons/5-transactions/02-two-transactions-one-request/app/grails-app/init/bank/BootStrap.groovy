package bank

class BootStrap {
    def init = {
        Account.withTransaction {
            new Account(holder: 'Ada', balance: 100).save()
            new Account(holder: 'Bo', balance: 0, closed: true).save()
            new Account(holder: 'Cy', balance: 0).save()
        }
    }
}
