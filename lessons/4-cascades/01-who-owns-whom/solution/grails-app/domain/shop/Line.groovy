package shop

class Line {
    String item

    static belongsTo = [invoice: Invoice]
}
