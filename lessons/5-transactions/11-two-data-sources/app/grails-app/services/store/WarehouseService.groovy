package store

class WarehouseService {
    void ship(String item) {
        Shipment.withTransaction {
            if (item == 'piano') {
                throw new IllegalStateException('Out of stock')
            }
            new Shipment(item: item).save()
        }
    }
}
