package hotel

class StayController {
    StayService stayService

    def book(StayCommand command) {
        try {
            render command.hasErrors() ? 'Invalid' : "Booked for ${stayService.book(command.guest, command.nights).guest}"
        } catch (IllegalArgumentException e) {
            render "Refused. Stays: ${Stay.count()}"
        }
    }
}
