package demo

class Author {
    String name
    List books
    static hasMany = [books: Book]
    static belongsTo = Book
}
