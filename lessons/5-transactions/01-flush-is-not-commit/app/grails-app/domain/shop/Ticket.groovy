package shop

class Ticket {
    String seat
}
