package kitchen

import grails.gorm.transactions.ReadOnly

@ReadOnly
class RecipeService {
    List<Recipe> using(String ingredient) {
        Recipe.withCriteria {
            ingredients {
                eq 'name', ingredient
            }
        }
    }
}
