package depot

import grails.gorm.transactions.Transactional

class ParcelController {
    ParcelService parcelService

    def ship(Long id) {
        parcelService.ship(id)
        render 'Shipped'
    }

    @Transactional
    def reroute(Long id, String address) {
        Parcel parcel = Parcel.get(id)
        parcel.address = address
        parcel.save()
        render 'Rerouted'
    }

    def weigh() {
        render "Too heavy: ${parcelService.weigh(params.list('grams')*.toInteger())}"
    }
}
