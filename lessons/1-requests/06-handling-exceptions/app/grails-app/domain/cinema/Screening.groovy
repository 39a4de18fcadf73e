package cinema

class Screening {
    String film
    Integer seats
}
