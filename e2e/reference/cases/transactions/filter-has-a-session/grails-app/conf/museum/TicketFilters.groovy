package museum

class TicketFilters {
    def filters = {
        tickets(controller: 'ticket', action: '*') {
            before = {
                Probe.look 'Filter'
                true
            }
        }
    }
}
