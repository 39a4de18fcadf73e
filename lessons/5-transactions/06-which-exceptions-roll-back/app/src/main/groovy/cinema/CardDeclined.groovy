package cinema

class CardDeclined extends Exception {
}
