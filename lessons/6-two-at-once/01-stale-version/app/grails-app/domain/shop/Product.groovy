package shop

class Product {
    String name
    Integer stock
}
