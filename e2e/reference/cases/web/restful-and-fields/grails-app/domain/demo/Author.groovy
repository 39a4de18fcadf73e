package demo

class Author {
    String name
    String email
    static hasMany = [books: Book]
    static constraints = {
        name blank: false, maxSize: 40
        email email: true, nullable: true
    }
    static mapping = { books sort: 'id' }
    String toString() { name }
}
