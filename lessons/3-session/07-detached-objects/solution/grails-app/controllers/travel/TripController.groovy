package travel

class TripController {
    TripService tripService

    def open(Long id) {
        session.tripId = id
        render "Planning ${Trip.get(id).name}"
    }

    def rename(String name) {
        Trip trip = Trip.get(session.tripId)
        render tripService.rename(trip, name) ? "Renamed to $name" : "$name is taken"
    }
}
