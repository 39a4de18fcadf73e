package demo

class Book {
    String title
    Integer pages
    BigDecimal price = 1234.5
    Kind kind = Kind.NOVEL
    boolean lent
    static belongsTo = [author: Author]
    static constraints = {
        title blank: false, maxSize: 20
        pages range: 1..900
    }
    String toString() { title }
}
