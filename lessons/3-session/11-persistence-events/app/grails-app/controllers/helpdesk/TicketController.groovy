package helpdesk

class TicketController {
    TicketService ticketService

    def open(String subject) {
        Ticket ticket = ticketService.open(subject)
        render "Your reference is $ticket.reference\n${Journal.drain()}"
    }

    def rename(Long id, String subject) {
        ticketService.renameAndRollBack(id, subject)
        render Journal.drain()
    }

    def remove(Long id) {
        ticketService.remove(id)
        render Journal.drain()
    }
}
