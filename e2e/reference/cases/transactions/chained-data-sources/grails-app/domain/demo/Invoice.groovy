package demo

class Invoice {
    String label

    static mapping = {
        id generator: 'identity'
        label length: 20
    }
}
