package demo

class Author {
    String name
    static hasMany = [books: Book]
    static mappedBy = [books: 'writer']
}
