package demo

class Receipt {
    String label

    static mapping = {
        datasource 'archive'
        id generator: 'identity'
        label length: 20
    }
}
