package demo

class Author {
    String name
    static hasMany = [books: Book]
    static mapping = { books sort: 'title' }
}
