package cafe

class Card {
    String code
    Integer balance
}
