package demo

class BootStrap {
    def init = {
        Item.withTransaction {
            [bolt: 5, nut: 0, screw: 12, washer: 7].each { name, stock -> new Item(name: name, stock: stock).save() }
        }
    }
}
