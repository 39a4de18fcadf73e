package demo

class Item {
    String name
}
