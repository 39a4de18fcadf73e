package journal

class BlogController {
    def archive() {
        render "The archive of ${params.year}, month ${params.month ?: 'any'}"
    }

    def post(String slug) {
        render "The post called $slug"
    }

    def garden() {
        render 'Clay soil, facing north'
    }

    def links() {
        def links = [
            createLink(action: 'post', params: [slug: 'first-frost']),
            createLink(action: 'archive', params: [year: 2031, month: '05', page: 2]),
            createLink(controller: 'comment', action: 'show', id: 7, method: 'GET'),
            createLink(controller: 'blog', action: 'drafts', namespace: 'admin'),
        ]
        render links.join('<br>')
    }
}
