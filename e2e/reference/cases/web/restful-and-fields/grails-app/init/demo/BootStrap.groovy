package demo

class BootStrap {
    def init = {
        Author.withTransaction {
            new Author(name: 'Ann & Co').addToBooks(title: 'Dune', genre: 'novel', pages: 1412, price: 20, cover: Cover.HARD).save(failOnError: true)
            new Author(name: 'Bo', email: 'bo@example.com').save(failOnError: true)
        }
    }
}
