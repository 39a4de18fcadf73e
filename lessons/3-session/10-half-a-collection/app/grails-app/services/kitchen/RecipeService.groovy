package kitchen

import grails.gorm.transactions.ReadOnly
import org.hibernate.criterion.CriteriaSpecification

@ReadOnly
class RecipeService {
    List<Recipe> using(String ingredient) {
        Recipe.withCriteria {
            createAlias 'ingredients', 'i', CriteriaSpecification.LEFT_JOIN
            eq 'i.name', ingredient
        }
    }
}
