package depot

class DeliveryController {
    def larger() {
        render "Found ${Delivery.findAllByParcelsGreaterThan(params.parcels)*.customer}"
    }

    def after() {
        render "Found ${Delivery.findAllByDayGreaterThan(params.day)*.customer}"
    }
}
