package deli

class Sandwich {
    String name
}
