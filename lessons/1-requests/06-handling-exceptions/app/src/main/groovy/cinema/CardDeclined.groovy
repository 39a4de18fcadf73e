package cinema

class CardDeclined extends IllegalStateException {}
