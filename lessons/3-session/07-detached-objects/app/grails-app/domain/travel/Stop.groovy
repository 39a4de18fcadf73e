package travel

class Stop implements Serializable {
    String town

    static belongsTo = [trip: Trip]
}
