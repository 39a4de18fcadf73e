package billing

class CheckoutController {
    def fee(String email) {
        Payment payment = Customer.findByEmail(email).payment
        int fee = payment.instanceOf(CardPayment) ? 2 : 0
        render "Card fee for $payment.holder: $fee"
    }
}
