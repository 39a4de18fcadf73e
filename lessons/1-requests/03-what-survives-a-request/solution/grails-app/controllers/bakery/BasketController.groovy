package bakery

class BasketController {
    def add(String item) {
        session.items = (session.items ?: []) + item
        render "In your basket: ${session.items.join(', ')}"
    }
}
