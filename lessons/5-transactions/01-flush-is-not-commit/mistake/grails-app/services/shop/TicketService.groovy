package shop

import grails.gorm.transactions.Transactional

@Transactional
class TicketService {
    PrinterService printerService

    String sell(String seat) {
        def ticket = new Ticket(seat: seat)
        ticket.save(flush: true)
        Ticket.withSession { it.flush() }
        printerService.print(seat)
    }
}
