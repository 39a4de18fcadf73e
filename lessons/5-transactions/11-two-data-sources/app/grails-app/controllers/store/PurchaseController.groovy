package store

class PurchaseController {
    PurchaseService purchaseService

    def buy(String item, String card) {
        purchaseService.buy(item, card)
        render "Your $item is on its way"
    }
}
