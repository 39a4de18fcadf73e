package shop

class CheckoutController {
    CheckoutService checkoutService

    def buy(String name, String item) {
        checkoutService.buy(name, item)
        render "Thank you, $name!"
    }
}
