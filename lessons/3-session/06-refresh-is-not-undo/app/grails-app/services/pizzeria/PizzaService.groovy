package pizzeria

import grails.gorm.transactions.Transactional

@Transactional
class PizzaService {
    int priceWith(Long id, String topping) {
        Pizza pizza = Pizza.get(id)
        pizza.addToToppings(name: topping, price: 2)
        int total = pizza.total()
        pizza.refresh()
        total
    }

    int priceOfLarge(Long id) {
        Pizza pizza = Pizza.get(id)
        pizza.basePrice += 3
        int total = pizza.total()
        pizza.refresh()
        total
    }

    String discardAndAsk(Long id) {
        Pizza pizza = Pizza.get(id)
        Topping topping = pizza.toppings.first()
        pizza.discard()
        "In the session: pizza ${pizza.isAttached()}, topping ${topping.isAttached()}"
    }
}
