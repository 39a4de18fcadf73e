package demo

class Book {
    String title
    Genre genre
    BigDecimal price
    Date published
    static belongsTo = [author: Author]
    static constraints = {
        genre nullable: true
        price nullable: true, min: 0.0
        published nullable: true
        title validator: { value, book, errors -> if (value == 'bad') errors.rejectValue('title', 'title.bad', [1] as Object[], 'Bad {0}') }
    }
    String toString() { title }
}
