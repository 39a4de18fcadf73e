package demo

class Match {
    Team home
    Integer homeGoals
    Integer awayGoals
    Integer total
    String referee
    String ground
    String weather
    BigDecimal takings

    static constraints = {
        referee nullable: true
        ground nullable: true
        weather nullable: true
        takings nullable: true
        total nullable: true
    }

    static mapping = {
        table name: 'fixture'
        version column: 'revision'
        total formula: 'home_goals + away_goals'
        referee updateable: false
        ground insertable: false
        weather defaultValue: "'dry'"
        takings precision: 6, scale: 1
    }
}
