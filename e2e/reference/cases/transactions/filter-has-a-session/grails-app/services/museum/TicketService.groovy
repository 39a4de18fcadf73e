package museum

import grails.gorm.transactions.Transactional

@Transactional
class TicketService {
    void sell(String visitor) {
        Probe.look 'Service'
        new Ticket(visitor: visitor).save()
    }
}
