package demo

class Author {
    String name
    static hasOne = [book: Book]
}
