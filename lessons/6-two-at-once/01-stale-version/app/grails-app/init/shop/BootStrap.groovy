package shop

class BootStrap {
    def init = {
        Product.withTransaction {
            new Product(name: 'Lamp', stock: 10).save()
        }
    }
}
