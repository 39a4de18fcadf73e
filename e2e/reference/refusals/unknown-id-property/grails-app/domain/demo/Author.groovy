package demo

class Author {
    String name
    static mapping = { id name: 'code' }
}
