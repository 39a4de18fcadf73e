package travel

import grails.gorm.transactions.Transactional

@Transactional
class ReturnController {
    def attach() {
        Trip trip = detachedTrip()
        boolean before = trip.isAttached()
        trip.attach()
        render "Attached: $before, then ${trip.isAttached()}"
    }

    def attachChanged() {
        Trip trip = detachedTrip()
        trip.addToStops(town: 'Ambleside')
        trip.attach()
        render 'Attached'
    }

    def merge() {
        Trip trip = detachedTrip()
        Trip merged = trip.merge(flush: true)
        render "The same object: ${merged.is(trip)}. Attached: ${trip.isAttached()} and ${merged.isAttached()}"
    }

    private Trip detachedTrip() {
        Trip trip = Trip.findByName('Lakes')
        trip.stops.size()
        trip.discard()
        trip
    }
}
