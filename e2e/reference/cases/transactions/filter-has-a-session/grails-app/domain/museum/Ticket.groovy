package museum

class Ticket {
    String visitor
}
