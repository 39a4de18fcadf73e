package demo

class FieldController {
    def author() { [author: Author.get(1)] }

    def event() {
        [event: new Event(starts: new Date(86400000L * 365), fee: 1234.5, homePage: 'http://a.example/?a&b', secret: 's')]
    }

    def single() {
        def book = new Book(title: '<b>!', pages: 1200)
        book.validate()
        [book: book]
    }
}
