package billing

class CardPayment extends Payment {
    String lastDigits
}
