package demo

class Author {
    String name
    List<Book> books
}
