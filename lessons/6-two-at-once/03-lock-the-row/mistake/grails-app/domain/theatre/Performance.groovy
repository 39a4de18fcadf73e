package theatre

class Performance {
    String title
    Integer seatsLeft

    static mapping = { version false }
}
