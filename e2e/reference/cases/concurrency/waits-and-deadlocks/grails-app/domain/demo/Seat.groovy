package demo

class Seat {
    String code
    Integer price = 10

    static constraints = {
        code unique: true
    }

    static mapping = {
        id generator: 'identity'
    }
}
