package demo

class Ticket {
    String seat
    Short row
    Byte gate
    Float price
    BigInteger serial
    Character block
    java.sql.Date day

    static mapping = {
        id generator: 'increment'
        row column: 'seat_row'
    }
}
