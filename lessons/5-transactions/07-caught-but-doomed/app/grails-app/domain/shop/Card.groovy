package shop

class Card {
    String holder
    Integer points = 0
}
