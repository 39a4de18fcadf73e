package shop

class Item {
    String name
}
