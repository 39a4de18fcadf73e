package demo

class Member {
    String name
    Integer rank
    Port port
    Address address
    static embedded = ['address']
    static hasMany = [nicknames: String]
    static belongsTo = Team
    static constraints = { rank max: 9; port nullable: true; address nullable: true }
    void promote() { rank += 1 }
    static mapping = {
        version false
        port lazy: false
    }
}
