package demo

class BootStrap {

    def init = { servletContext ->
        Team.withTransaction {
            Team reds = new Team(name: 'Reds').save(failOnError: true, flush: true)
            reds.addToPlayers(name: 'Ann').save(failOnError: true, flush: true)
            reds.addToPlayers(name: 'Bob').save(failOnError: true, flush: true)
            new Team(name: 'Blues').save(failOnError: true, flush: true)
            new Coach(name: 'Cy', team: reds).save(failOnError: true, flush: true)
            new Match(home: reds, homeGoals: 2, awayGoals: 1, referee: 'Di', ground: 'Park').save(failOnError: true)
            new Office(town: 'Ayr').addToStamps(worth: 1).save(failOnError: true, flush: true)
            new Code(word: 'SOS', meaning: 'help').save(failOnError: true)
        }
    }
}
