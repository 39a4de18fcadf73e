package demo

class Port {
    String town
    static mapping = {
        id generator: 'sequence'
        version false
    }
}
