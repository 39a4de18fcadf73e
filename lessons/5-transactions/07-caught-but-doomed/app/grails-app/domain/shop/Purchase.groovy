package shop

class Purchase {
    String buyer
    String item
}
