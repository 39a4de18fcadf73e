package demo

class Author {
    String name
    Address address
    static hasMany = [books: Book, nicknames: String]
    static embedded = ['address']
    static constraints = {
        name size: 2..20
        address nullable: true
    }
    String toString() { name }
}
