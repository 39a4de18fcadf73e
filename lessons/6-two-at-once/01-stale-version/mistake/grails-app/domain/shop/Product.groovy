package shop

class Product {
    String name
    Integer stock

    static mapping = {
        version false
    }
}
