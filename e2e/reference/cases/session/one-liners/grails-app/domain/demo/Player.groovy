package demo

class Player {
    String name
    Integer goals = 0

    static belongsTo = [team: Team]

    static mapping = {
        sort name: 'desc'
    }

    String toString() {
        name
    }
}
