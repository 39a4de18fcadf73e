package shop

class PrinterService {
    String print(String seat) {
        Ticket.withNewTransaction {
            def ticket = Ticket.findBySeat(seat)
            if (!ticket) {
                throw new IllegalStateException('No ticket')
            }
            "Printed ticket $ticket.id for seat $seat."
        }
    }
}
