package demo

class BootStrap {

    def init = { servletContext ->
        Author.withTransaction {
            Author ann = new Author(name: 'Ann', born: 1950).addToAliases('A').save(failOnError: true)
            Author bob = new Author(name: 'Bob', born: 1970).save(failOnError: true)
            new Author(name: 'Cy').save(failOnError: true)
            new Book(title: 'Dune', pages: 400, sold: 10, inPrint: true, author: ann).save(failOnError: true)
            new Book(title: 'Atlas', pages: 100, sold: 200, inPrint: false, note: 'maps', author: ann).save(failOnError: true)
            new Book(title: 'dust', pages: 200, sold: 200, inPrint: false, author: bob).save(failOnError: true)
        }
    }
}
