package demo

class Team {
    String name
    static hasMany = [members: Member, tags: Tag]
    static hasOne = [profile: Profile]
    static constraints = { name unique: true; profile nullable: true }
    static mapping = {
        members cascade: 'all'
    }
}
