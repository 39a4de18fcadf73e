package deli

class BootStrap {
    def init = {
        Sandwich.withTransaction {
            new Sandwich(name: 'Reuben').save()
        }
    }
}
