package shop

class Purchase {
    String item
}
