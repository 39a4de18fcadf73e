package news

class ArticleController {
    ArticleService articleService

    def show(Long id) {
        Article article = articleService.read(id)
        render "$article.title. Views: $article.views"
    }

    def like(Long id) {
        articleService.like(id)
        render 'Liked'
    }

    def index() {
        render articleService.headlines().join('\n')
    }
}
