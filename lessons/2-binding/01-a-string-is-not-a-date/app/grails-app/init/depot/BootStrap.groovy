package depot

class BootStrap {
    def init = {
        Delivery.withTransaction {
            new Delivery(customer: 'Moss', day: '2031-01-10 00:00:00.0', parcels: 2).save()
            new Delivery(customer: 'Reed', day: '2031-03-10 00:00:00.0', parcels: 12).save()
        }
    }
}
