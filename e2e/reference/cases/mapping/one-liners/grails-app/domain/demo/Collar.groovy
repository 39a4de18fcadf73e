package demo

class Collar {
    String colour
    Integer size

    static constraints = {
        colour unique: ['size']
    }

    def beforeInsert = {
        colour = colour.toUpperCase()
    }
}
