package bakery

class BasketController {
    static scope = 'prototype'

    List<String> items = []

    def add(String item) {
        items << item
        render "In your basket: ${items.join(', ')}"
    }
}
