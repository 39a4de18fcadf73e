package pizzeria

class BootStrap {
    def init = {
        Pizza.withTransaction {
            new Pizza(name: 'Marinara', basePrice: 8).addToToppings(name: 'Garlic', price: 1).save()
        }
    }
}
