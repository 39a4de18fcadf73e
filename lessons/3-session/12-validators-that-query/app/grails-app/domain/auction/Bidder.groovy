package auction

class Bidder {
    static final List<Integer> depths = []
    static int depth

    String name

    static constraints = {
        // Flushes as a query would, if GORM let it. The limit stands in for a stack overflow.
        name validator: { String name, Bidder bidder ->
            Bidder.depths << ++Bidder.depth
            if (bidder.id != null && Bidder.depth < 3) {
                Bidder.withSession { session -> session.flush() }
            }
            Bidder.depth--
            true
        }
    }
}
