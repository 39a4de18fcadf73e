package depot

class DeliveryController {
    def larger() {
        render "Found ${Delivery.findAllByParcelsGreaterThan(params.parcels)*.customer}"
    }

    def after(Date day) {
        render "Found ${Delivery.findAllByDayGreaterThan(day)*.customer}"
    }
}
