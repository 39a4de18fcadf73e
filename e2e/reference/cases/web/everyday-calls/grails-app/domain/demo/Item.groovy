package demo

class Item {
    String name
    Integer stock

    static constraints = {
        stock min: 0
    }
}
