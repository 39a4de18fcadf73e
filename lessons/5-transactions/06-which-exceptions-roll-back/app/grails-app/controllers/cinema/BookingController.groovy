package cinema

class BookingController {
    BookingService bookingService

    def book(String place, String card) {
        try {
            bookingService.book(place, card)
            render "$place is yours"
        } catch (CardDeclined e) {
            render 'Your card was declined'
        }
    }
}
