package kitchen

class Recipe {
    String name

    static hasMany = [ingredients: Ingredient]
}
