package demo

class Author {
    String name
    Book book
    static mapping = { book cascade: 'everything' }
}
