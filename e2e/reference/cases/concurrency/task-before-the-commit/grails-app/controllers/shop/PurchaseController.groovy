package shop

class PurchaseController {
    PurchaseService purchaseService

    def buy(String item) {
        purchaseService.buy(item)
        render 'Thank you.'
    }
}
