package news

class BootStrap {
    def init = {
        Article.withTransaction {
            new Article(title: 'Bridge reopens').save()
        }
    }
}
