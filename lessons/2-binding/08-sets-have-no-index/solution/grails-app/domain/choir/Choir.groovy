package choir

class Choir {
    String name
    Hall hall
    Boolean touring = true
    List<Singer> singers

    static hasMany = [singers: Singer]

    static constraints = {
        hall nullable: true
    }
}
