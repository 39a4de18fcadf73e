package choir

class Choir {
    String name
    Hall hall
    Boolean touring = true

    static hasMany = [singers: Singer]

    static constraints = {
        hall nullable: true
    }
}
