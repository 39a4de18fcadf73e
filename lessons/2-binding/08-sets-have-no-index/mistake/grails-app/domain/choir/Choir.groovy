package choir

class Choir {
    String name
    Hall hall
    Boolean touring = true

    static hasMany = [singers: Singer]

    static mapping = {
        singers sort: 'id'
    }

    static constraints = {
        hall nullable: true
    }
}
