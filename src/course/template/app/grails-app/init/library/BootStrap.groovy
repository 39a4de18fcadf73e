package library

class BootStrap {
    def init = {
        Book.withTransaction {
            new Book(title: 'Dune').save()
        }
    }
}
