package demo

class Marker {

    static mapping = {
        id generator: 'identity'
        version false
    }
}
