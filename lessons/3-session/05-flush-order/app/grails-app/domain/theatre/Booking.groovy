package theatre

class Booking {
    String seat
    String guest

    static mapping = {
        seat unique: true
    }
}
