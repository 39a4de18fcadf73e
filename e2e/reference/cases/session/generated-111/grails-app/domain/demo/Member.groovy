package demo

class Member {
    String name
    Integer rank
    Port port
    static hasMany = [nicknames: String]
    static belongsTo = [team: Team]
    static constraints = { rank max: 9; port nullable: true }
    void promote() { rank += 1 }
    static mapping = {
        id generator: 'identity'
        dynamicUpdate true
        port lazy: false
    }
}
