package pizzeria

class Topping {
    String name
    Integer price

    static belongsTo = [pizza: Pizza]
}
