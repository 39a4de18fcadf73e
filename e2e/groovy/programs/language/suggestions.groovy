class Book {
    String title
    def publish(Date day) {}
}

def firstSuggestion(Closure mistake) {
    try {
        mistake()
    } catch (MissingMethodException | MissingPropertyException e) {
        println e.message.readLines().last().split(/(?<=\)), /).first()
    }
}

firstSuggestion { new Book().titel }
firstSuggestion { new Book().Titles }
firstSuggestion { new Book().unheardOf }
firstSuggestion { new Book().publish('today') }
firstSuggestion { new Book().pubilsh(new Date()) }
firstSuggestion { new Book().settitle('x') }
firstSuggestion { 'a'.touppercase() }
firstSuggestion { [1].lenght() }
firstSuggestion { [a: 1].containskey('a') }
