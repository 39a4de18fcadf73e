package demo

class Book {
    String title
    String blurb
    String genre
    Integer pages
    Integer stars
    BigDecimal price
    Boolean inPrint = true
    Cover cover
    Author author
    static constraints = {
        title size: 2..30, matches: /[^!]+/
        blurb nullable: true, widget: 'textarea'
        genre inList: ['novel', 'poems']
        pages min: 1, max: 5000
        stars range: 1..5, nullable: true
        price scale: 2
        cover nullable: true
    }
    String toString() { title }
}
