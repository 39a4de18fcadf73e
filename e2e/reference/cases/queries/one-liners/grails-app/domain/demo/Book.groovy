package demo

class Book {
    String title
    Integer pages
    Integer sold
    Boolean inPrint
    String note

    static belongsTo = [author: Author]

    static constraints = {
        note nullable: true
    }

    static namedQueries = {
        thick { gt 'pages', 150 }
        by { String name -> author { eq 'name', name } }
        thickAndInPrint {
            thick()
            eq 'inPrint', true
        }
        ordered { order 'title' }
    }

    String toString() {
        title
    }
}
