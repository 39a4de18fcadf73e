package kitchen

class RecipeController {
    RecipeService recipeService

    def search(String ingredient) {
        List<Recipe> found = recipeService.using(ingredient)
        Recipe special = Recipe.findByName('Pesto')
        render "Found: ${found*.name.join(', ')}\nToday's special contains: ${contents(special)}"
    }

    def show(String name) {
        render "$name contains: ${contents(Recipe.findByName(name))}"
    }

    private String contents(Recipe recipe) {
        recipe.ingredients*.name.sort().join(', ')
    }
}
