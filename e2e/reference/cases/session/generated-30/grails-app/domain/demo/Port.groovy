package demo

class Port {
    String town
    static mapping = {
        id generator: 'identity'
    }
}
