package kitchen

import grails.gorm.transactions.ReadOnly

@ReadOnly
class RecipeService {
    List<Recipe> using(String ingredient) {
        Recipe.executeQuery('select r from Recipe r join fetch r.ingredients i where i.name = :name', [name: ingredient])
    }
}
