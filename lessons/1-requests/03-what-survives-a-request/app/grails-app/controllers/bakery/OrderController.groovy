package bakery

class OrderController {
    String opens = '7:00'

    def forwarding() {
        request.note = 'Thank you'
        forward action: 'receipt'
    }

    def redirecting() {
        request.note = flash.note = session.note = 'Thank you'
        redirect action: 'receipt'
    }

    def chaining() {
        chain action: 'receipt', model: [number: 17]
    }

    def receipt() {
        [:]
    }

    def hours = {}
}
