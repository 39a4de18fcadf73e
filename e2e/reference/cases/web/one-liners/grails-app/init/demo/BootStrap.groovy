package demo

class BootStrap {
    def init = {
        Author.withTransaction {
            new Author(name: 'Ann').addToBooks(title: 'A & B', pages: 100).addToBooks(title: 'Odes', pages: 50, kind: Kind.POEMS).save(failOnError: true)
        }
    }
}
