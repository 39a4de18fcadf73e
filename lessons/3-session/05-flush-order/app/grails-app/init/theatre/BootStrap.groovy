package theatre

class BootStrap {
    def init = {
        Booking.withTransaction {
            new Booking(seat: 'A1', guest: 'Ada').save()
            new Booking(seat: 'A2', guest: 'Bo').save()
            new Booking(seat: 'A3', guest: 'Cy').save()
        }
    }
}
