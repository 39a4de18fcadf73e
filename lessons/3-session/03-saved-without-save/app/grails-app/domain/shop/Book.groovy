package shop

class Book {
    String title
    BigDecimal price
}
