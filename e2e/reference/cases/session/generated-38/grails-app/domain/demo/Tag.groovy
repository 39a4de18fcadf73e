package demo

class Tag {
    String label
    static hasMany = [teams: Team]
    static belongsTo = Team
}
