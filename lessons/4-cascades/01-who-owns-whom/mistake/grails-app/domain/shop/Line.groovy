package shop

class Line {
    String item
    Invoice invoice

    static constraints = {
        invoice nullable: true
    }
}
