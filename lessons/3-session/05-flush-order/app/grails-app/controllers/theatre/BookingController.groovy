package theatre

class BookingController {
    BookingService bookingService

    def resell(String seat, String guest) {
        bookingService.resell(seat, guest)
        render "$seat now belongs to $guest"
    }

    def cancel(String seat) {
        render "Bookings left: ${bookingService.cancel(seat)}"
    }

    def cancelInAutoMode(String seat) {
        render "Bookings left: ${bookingService.cancelInAutoMode(seat)}"
    }
}
