package shop

class TicketController {
    TicketService ticketService

    def buy(String seat) {
        render ticketService.sell(seat)
    }
}
