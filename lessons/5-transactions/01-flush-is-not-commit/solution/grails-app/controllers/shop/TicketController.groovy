package shop

class TicketController {
    TicketService ticketService
    PrinterService printerService

    def buy(String seat) {
        ticketService.sell(seat)
        render printerService.print(seat)
    }
}
