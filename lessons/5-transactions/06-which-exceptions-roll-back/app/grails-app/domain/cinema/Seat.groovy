package cinema

class Seat {
    String place
}
