package store

class Purchase {
    String item

    static mapping = {
        id generator: 'identity'
    }
}
