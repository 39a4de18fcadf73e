package shop

class BootStrap {
    def init = {
        Book.withTransaction {
            new Book(title: 'Dune', price: 20.00).save()
            new Book(title: 'Emma', price: 12.50).save()
        }
    }
}
