package shop

import grails.events.annotation.Subscriber

class ReceiptService {
    @Subscriber('purchased')
    void onPurchased(Long id) {
        write(id)
    }

    void write(Long id) {
        Receipt.withNewTransaction {
            Purchase purchase = Purchase.get(id)
            if (purchase) {
                new Receipt(text: "Receipt for $purchase.item").save()
            }
        }
    }
}
