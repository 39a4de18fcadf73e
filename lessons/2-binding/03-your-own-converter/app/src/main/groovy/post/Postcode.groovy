package post

class Postcode {
    String area
    String street

    static Postcode parse(String text) {
        List<String> parts = text.toUpperCase().tokenize(' ')
        if (parts.size() != 2) throw new IllegalArgumentException("$text is not a postcode")
        new Postcode(area: parts[0], street: parts[1])
    }
}
