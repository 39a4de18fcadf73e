package billing

class BootStrap {
    def init = {
        Customer.withTransaction {
            Payment card = new CardPayment(holder: 'Ada', lastDigits: '4242').save()
            Payment invoice = new Payment(holder: 'Bo').save()
            new Customer(email: 'ada@example.org', payment: card).save()
            new Customer(email: 'bo@example.org', payment: invoice).save()
        }
    }
}
