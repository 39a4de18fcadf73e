package journal.admin

class BlogController {
    static namespace = 'admin'

    def drafts() {
        render 'Two drafts'
    }
}
