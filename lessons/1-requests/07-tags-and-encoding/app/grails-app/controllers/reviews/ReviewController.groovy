package reviews

class ReviewController {
    def show(String name) {
        [name: name]
    }

    def thanks(String name) {
        [name: name]
    }

    def status() {
        [hasErrors: true]
    }
}
