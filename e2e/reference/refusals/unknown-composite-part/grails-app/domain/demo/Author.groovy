package demo

class Author {
    String name
    static mapping = { id composite: ['name', 'code'] }
}
