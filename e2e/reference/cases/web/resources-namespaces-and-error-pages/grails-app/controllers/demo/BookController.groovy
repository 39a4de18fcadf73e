package demo

class BookController {
    def index() { say() }
    def create() { say() }
    def save() { say() }
    def show() { say() }
    def edit() { say() }
    def update() { say() }
    def delete() { say() }

    def links() {
        render text: [
            createLink(resource: 'book', action: 'show', id: 1),
            createLink(resource: 'book', action: 'edit', id: 1),
            createLink(resource: 'book', method: 'GET'),
            createLink(resource: 'book/review', action: 'show', bookId: 1, id: 2),
            createLink(controller: 'book', action: 'save'),
            createLink(controller: 'book', action: 'show', id: 3, params: [format: 'json']),
            createLink(controller: 'review', action: 'index', params: [bookId: 4, page: 2]),
            createLink(controller: 'report', namespace: 'admin', action: 'list'),
            createLink(controller: 'ledger', action: 'fail', base: 'http://example.com'),
        ].join('\n'), contentType: 'text/plain'
    }

    private void say() { render "book $actionName ${params.sort()}" }
}
