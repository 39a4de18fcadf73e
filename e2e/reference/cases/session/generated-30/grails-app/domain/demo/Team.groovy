package demo

class Team {
    String name
    List members
    static hasMany = [members: Member]
    static constraints = { name unique: true }
    static mapping = {
        members batchSize: 3
    }
}
