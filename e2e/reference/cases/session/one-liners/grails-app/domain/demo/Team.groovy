package demo

class Team {
    String name
    Set<Player> players

    static hasMany = [players: Player, fans: Fan]
    static hasOne = [coach: Coach]

    static constraints = {
        coach nullable: true
    }

    static mapping = {
        players cascade: 'all-delete-orphan', sort: 'name', order: 'desc'
        fans joinTable: [name: 'support', key: 'club', column: 'person']
        coach cascade: 'all-delete-orphan'
    }

    String toString() {
        name
    }
}
