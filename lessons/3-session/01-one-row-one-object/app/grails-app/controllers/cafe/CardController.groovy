package cafe

class CardController {
    CardService cardService

    def topUp(Long id, int amount) {
        render "Your balance is ${cardService.topUp(id, amount)}"
    }

    def twice(Long id) {
        Card first = Card.get(id)
        Card second = Card.get(id)
        render "Balance: $first.balance. The same object: ${first.is(second)}"
    }
}
