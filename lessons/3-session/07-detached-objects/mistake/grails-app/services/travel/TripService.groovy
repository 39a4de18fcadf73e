package travel

import grails.gorm.transactions.Transactional

@Transactional
class TripService {
    boolean rename(Trip trip, String name) {
        if (Trip.list().any { it.name == name }) {
            return false
        }
        trip.name = name
        trip.attach()
    }
}
