package demo

class Author {
    String name
    Integer born

    static hasMany = [books: Book, aliases: String]

    static constraints = {
        born nullable: true
    }

    String toString() {
        name
    }
}
