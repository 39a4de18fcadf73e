package deli

import grails.validation.Validateable

class OrderController {
    def place(OrderCommand order) {
        order.table = params.int('table')
        if (!order.validate()) {
            render text: "Refused: ${order.errors.fieldErrors*.field}", status: 422
            return
        }
        render "$order.quantity $order.sandwich.name for table $order.table"
    }
}

class OrderCommand implements Validateable {
    def kitchenService

    Integer table
    Sandwich sandwich
    Integer quantity

    static constraints = {
        quantity validator: { value, order -> order.kitchenService.canMake(value) }
    }
}
