package demo

class Member {
    String name
    Integer rank
    Port port
    Address address
    static embedded = ['address']
    static belongsTo = [team: Team]
    static constraints = { rank max: 9; port nullable: true; address nullable: true }
    void promote() { rank += 1 }
}
