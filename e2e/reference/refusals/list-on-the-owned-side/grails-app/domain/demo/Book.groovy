package demo

class Book {
    String title
    static hasMany = [authors: Author]
}
