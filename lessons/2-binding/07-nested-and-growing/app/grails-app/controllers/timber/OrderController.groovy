package timber

import grails.validation.Validateable

class OrderController {
    def place(OrderCommand order) {
        if (order.hasErrors()) {
            render text: 'Refused', status: 422
            return
        }
        render "To $order.address.town: $order.lines"
    }
}

class OrderCommand implements Validateable {
    Address address
    List<Line> lines
}
