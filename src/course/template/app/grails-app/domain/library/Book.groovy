package library

class Book {
    String title
}
