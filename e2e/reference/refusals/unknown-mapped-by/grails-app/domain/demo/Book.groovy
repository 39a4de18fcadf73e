package demo

class Book {
    String title
    Author author
}
