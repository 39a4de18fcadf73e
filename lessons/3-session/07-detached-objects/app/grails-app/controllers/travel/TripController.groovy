package travel

class TripController {
    TripService tripService

    def open(Long id) {
        session.trip = Trip.get(id)
        render "Planning $session.trip.name"
    }

    def rename(String name) {
        Trip trip = session.trip
        render tripService.rename(trip, name) ? "Renamed to $name" : "$name is taken"
    }
}
