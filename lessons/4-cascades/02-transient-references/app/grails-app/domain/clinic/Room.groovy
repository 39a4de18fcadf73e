package clinic

class Room {
    String name

    static hasMany = [visits: Visit]
}
