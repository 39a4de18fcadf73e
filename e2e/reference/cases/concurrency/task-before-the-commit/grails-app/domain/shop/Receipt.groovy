package shop

class Receipt {
    String text
}
