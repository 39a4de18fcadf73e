package bakery

class BasketController {
    List<String> items = []

    def add(String item) {
        items << item
        render "In your basket: ${items.join(', ')}"
    }
}
