package cinema

abstract class BaseController {
    def unreadable(NumberFormatException problem) {
        render text: 'Please send a number', status: 400
    }
}
