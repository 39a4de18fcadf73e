package demo

class Team {
    String name
    static hasMany = [members: Member]
    static hasOne = [profile: Profile]
    static constraints = { name unique: true; profile nullable: true }
    static mapping = {
        id generator: 'sequence'
    }
}
