package demo

class Member {
    String name
    Integer rank
    Port port
    static belongsTo = [team: Team]
    static constraints = { rank max: 9; port nullable: true }
    void promote() { rank += 1 }
    static mapping = {
        port lazy: false
    }
}
