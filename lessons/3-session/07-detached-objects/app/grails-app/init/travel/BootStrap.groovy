package travel

class BootStrap {
    def init = {
        Trip.withTransaction {
            new Trip(name: 'Coast').addToStops(town: 'Whitby').save()
            new Trip(name: 'Lakes').addToStops(town: 'Keswick').save()
        }
    }
}
