package demo

class Visit implements Serializable {
    Keeper keeper
    Integer day
    String reason

    static mapping = {
        id composite: ['keeper', 'day']
    }
}
