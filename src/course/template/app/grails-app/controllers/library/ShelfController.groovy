package library

class ShelfController {
    ShelfService shelfService

    def add(String title) {
        render "Books on the shelf: ${shelfService.add(title)}"
    }
}
