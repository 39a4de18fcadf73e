package demo

class Author {
    String name
    static constraints = { name unique: 'country' }
}
