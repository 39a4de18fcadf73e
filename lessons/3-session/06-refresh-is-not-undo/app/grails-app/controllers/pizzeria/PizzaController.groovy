package pizzeria

class PizzaController {
    PizzaService pizzaService

    def priceWith(Long id, String topping) {
        render "With $topping: ${pizzaService.priceWith(id, topping)}"
    }

    def priceOfLarge(Long id) {
        render "Large: ${pizzaService.priceOfLarge(id)}"
    }

    def discardAndAsk(Long id) {
        render pizzaService.discardAndAsk(id)
    }
}
