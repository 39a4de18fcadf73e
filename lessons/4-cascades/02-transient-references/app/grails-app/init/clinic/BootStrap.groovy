package clinic

class BootStrap {
    def init = {
        Owner.withTransaction {
            new Owner(name: 'Bo').addToPets(name: 'Tom').save()
        }
    }
}
