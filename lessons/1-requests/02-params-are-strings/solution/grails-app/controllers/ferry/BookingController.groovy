package ferry

import grails.gorm.transactions.Transactional

class BookingController {
    @Transactional
    def save() {
        def seats = params.int('adults') + params.int('children', 0)
        def pets = params.list('pets').size()
        new Booking(family: params.family, seats: seats, pets: pets).save()
        render "Seats: $seats, pets: $pets"
    }
}
