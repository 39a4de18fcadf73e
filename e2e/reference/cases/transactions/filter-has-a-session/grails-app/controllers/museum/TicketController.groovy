package museum

class TicketController {
    TicketService ticketService

    def sell(String visitor) {
        ticketService.sell(visitor)
        render Probe.seen.join('\n')
    }
}
