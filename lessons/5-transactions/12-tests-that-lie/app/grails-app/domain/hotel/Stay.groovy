package hotel

class Stay {
    String guest
    Integer nights
}
