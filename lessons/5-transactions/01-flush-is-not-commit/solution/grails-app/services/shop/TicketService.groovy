package shop

import grails.gorm.transactions.Transactional

@Transactional
class TicketService {
    void sell(String seat) {
        def ticket = new Ticket(seat: seat)
        ticket.save()
    }
}
