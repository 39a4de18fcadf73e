package depot

class DeliveryController {
    def larger() {
        render "Found ${Delivery.findAllByParcelsGreaterThan(params.parcels)*.customer}"
    }

    def after() {
        Date day = params.date('day', 'yyyy-MM-dd')
        render "Found ${Delivery.findAllByDayGreaterThan(day)*.customer}"
    }
}
