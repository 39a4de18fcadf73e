package bakery

class BootStrap {
    def init = {
        Sale.withTransaction {
            new Sale(item: 'Rye', amount: 4).save()
            new Sale(item: 'Bun', amount: 1).save()
        }
    }
}
