package reviews

class ReviewTagLib {
    static namespace = 'shop'

    def rating = { attrs ->
        out << '*' * attrs.int('stars', 1)
        out << " <cite>${attrs.by.encodeAsHTML()}</cite>"
    }
}
