package helpdesk

import grails.gorm.transactions.Transactional

@Transactional
class TicketService {
    Ticket open(String subject) {
        Ticket ticket = new Ticket(subject: subject).save()
        ticket.reference = "HD-$ticket.id"
        ticket
    }

    void renameAndRollBack(Long id, String subject) {
        Ticket ticket = Ticket.get(id)
        ticket.subject = subject
        ticket.save(flush: true)
        transactionStatus.setRollbackOnly()
    }

    void remove(Long id) {
        Ticket.get(id).delete()
    }
}
