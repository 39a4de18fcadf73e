package demo

class Team {
    String name
    static hasMany = [members: Member, tags: Tag]
    static constraints = { name maxSize: 20 }
    static mapping = {
        version false
        members fetch: 'join'
    }
}
