package demo

class Member {
    String name
    Integer rank
    Port port
    static belongsTo = [team: Team]
    static constraints = { rank max: 9; port nullable: true }
    void promote() { rank += 1 }
    def beforeUpdate() { name = name.toUpperCase(); true }
    static mapping = {
        dynamicUpdate true
        port fetch: 'join'
    }
}
