package store

class Shipment {
    String item

    static mapping = {
        datasource 'warehouse'
        id generator: 'identity'
    }
}
