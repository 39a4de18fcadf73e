package demo

class ResetController {
    static Map ids
    def dataSource

    def index() {
        def sql = new groovy.sql.Sql(dataSource)
        sql.execute 'truncate team, member, port restart identity cascade'
        sql.execute 'alter sequence if exists hibernate_sequence restart with 20'
        Team.withTransaction {
            def oban = new Port(town: 'Oban').save(), wick = new Port(town: 'Wick').save()
            def red = new Team(name: 'red'), blue = new Team(name: 'blue')
            def ann = new Member(name: 'ann', rank: 1, port: oban)
            def bob = new Member(name: 'bob', rank: 2)
            ann.addToNicknames('annie')
            red.profile = new Profile(motto: 'go', team: red)
            red.addToMembers(ann).addToMembers(bob).save(failOnError: true)
            blue.save(flush: true, failOnError: true)
            ids = [red: red.id, blue: blue.id, ann: ann.id, bob: bob.id, oban: oban.id, wick: wick.id]
        }
        render 'seeded'
    }
}
