package ferry

class Booking {
    String family
    Integer seats
    Integer pets
}
