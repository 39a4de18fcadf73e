package pizzeria

class Pizza {
    String name
    Integer basePrice

    static hasMany = [toppings: Topping]

    int total() {
        basePrice + toppings.sum(0) { it.price }
    }
}
