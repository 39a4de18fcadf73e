package news

import grails.gorm.transactions.ReadOnly
import grails.gorm.transactions.Transactional

@ReadOnly
class ArticleService {
    Article read(Long id) {
        Article article = Article.get(id)
        article.views++
        article.save()
    }

    void like(Long id) {
        Article.executeUpdate('update Article set likes = likes + 1 where id = :id', [id: id])
    }

    @Transactional(readOnly = true)
    List<String> headlines() {
        Article.list()*.title
    }
}
