package bakery

class Sale {
    String item
    Integer amount
}
