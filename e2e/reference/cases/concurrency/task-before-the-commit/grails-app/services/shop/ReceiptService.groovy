package shop

class ReceiptService {
    void write(Long id) {
        Receipt.withNewTransaction {
            Purchase purchase = Purchase.get(id)
            if (purchase) {
                new Receipt(text: "Receipt for $purchase.item").save()
            }
        }
    }
}
