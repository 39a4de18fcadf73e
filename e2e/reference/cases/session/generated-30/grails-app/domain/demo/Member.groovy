package demo

class Member {
    String name
    Integer rank
    Port port
    static hasMany = [nicknames: String]
    Team team
    static constraints = { rank max: 9; port nullable: true; team nullable: true }
    void promote() { rank += 1 }
    static mapping = {
        port cascade: 'none'
    }
}
