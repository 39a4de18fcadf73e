package auction

class BootStrap {
    def init = {
        Lot.withTransaction {
            new Lot(title: 'Clock', bid: 100).save()
            new Lot(title: 'Vase', bid: 40).save()
            new Bidder(name: 'Ada').save()
        }
    }
}
