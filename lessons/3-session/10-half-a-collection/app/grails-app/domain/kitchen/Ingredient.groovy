package kitchen

class Ingredient {
    String name

    static belongsTo = [recipe: Recipe]
}
