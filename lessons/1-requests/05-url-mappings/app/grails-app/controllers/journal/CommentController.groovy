package journal

class CommentController {
    def show(Long id) {
        render "Comment $id"
    }

    def delete(Long id) {
        render "Comment $id would be deleted"
    }
}
