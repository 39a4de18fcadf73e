package kitchen

class BootStrap {
    def init = {
        Recipe.withTransaction {
            [Pesto: ['basil', 'oil', 'walnuts'], Toast: ['bread', 'butter']].each { name, ingredients ->
                Recipe recipe = new Recipe(name: name)
                ingredients.each { recipe.addToIngredients(name: it) }
                recipe.save()
            }
        }
    }
}
