package demo

class Author {
    String name
    List aliases
}
