package reviews

class ReviewTagLib {
    static namespace = 'shop'
    static defaultEncodeAs = [taglib: 'html']

    def rating = { attrs ->
        out << '*' * attrs.int('stars', 1)
        out << " <cite>${attrs.by}</cite>"
    }
}
