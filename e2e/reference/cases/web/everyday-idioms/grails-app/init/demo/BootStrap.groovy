package demo

class BootStrap {
    def init = {
        Author.withTransaction {
            new Author(name: 'Ann').addToBooks(title: 'One', genre: 'CRIME', price: 9.5).save(failOnError: true)
            new Author(name: 'Bo').save(failOnError: true)
        }
    }
}
