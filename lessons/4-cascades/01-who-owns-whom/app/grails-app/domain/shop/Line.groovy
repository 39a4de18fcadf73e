package shop

class Line {
    String item
    Invoice invoice
}
