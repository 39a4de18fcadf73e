package auction

class Lot {
    String title
    Integer bid

    static constraints = {
        bid validator: { Integer bid, Lot lot ->
            if (lot.id == null) {
                return true
            }
            Integer stored = Lot.read(lot.id).bid
            bid >= stored
        }
    }
}
