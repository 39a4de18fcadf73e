package billing

class Payment {
    String holder
}
