package demo

class From50Controller {
    def p50() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << s.version
            s.rank = 99
            Captain.get(ids.bob)?.stripes = 2
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p51() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << c.members?.size()
        c.addToMembers(name: 'n1156', rank: 2)
        log << d.isAttached()
        render log.toString()
    }

    def p52() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(name: 'n1164', rank: 2)
            log << (s.save() != null)
            log << s.version
        }
        render log.toString()
    }

    def p53() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { s.rank = 5; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1177', id: ids.oban])
            d.discard()
            d.addToMembers(s = new Member(name: 'n1181', rank: 1))
            c.removeFromMembers(s)
        }
        log << (d.save(flush: true) != null)
        log << (d.save(flush: true) != null)
        c.removeFromMembers(s); d.addToMembers(s)
        render log.toString()
    }

    def p54() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c = Team.read(ids.red) ?: c
        s = Member.get(ids.ann) ?: s
        Team.withSession { it.clear() }
        render log.toString()
    }

    def p55() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.team = c
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p56() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete(flush: true)
            log << c.validate()
            Captain.get(ids.bob)?.stripes = 3
            log << Team.findByName('red')?.name
        }
        render log.toString()
    }

    def p57() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.executeQuery('select sum(m.rank) from Member m')
            s.nicknames = ['n1236']
        }
        Team.withTransaction { status ->
            log << (s.save() != null)
            Team.withNewTransaction { new Port(town: 'n1245').save(); log << Member.count() }
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p58() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << (s.save() != null)
            d = new Team(name: 'n1260')
        }
        c.discard()
        c.delete(flush: true)
        log << (d.save(flush: true) != null)
        render log.toString()
    }

    def p59() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            d.addToMembers(name: 'n1267', rank: 2)
        }
        Team.withTransaction { status ->
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1271', id: ids.oban])
            log << c.validate()
        }
        render log.toString()
    }

    def p60() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1272', id: ids.oban])
            c.removeFromMembers(s)
            log << Team.list(sort: 'id')*.name
        }
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(1)
            log << Team.list(sort: 'id')*.name
            s.promote()
            c = c.merge() ?: c
        }
        render log.toString()
    }

    def p61() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (c.save(flush: true) != null)
        log << Member.where { rank > 1 }.list(sort: 'id')*.name
        render log.toString()
    }

    def p62() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            c.name = 'n1302'
            d.name = 'blue'
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            s.attach()
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p63() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p64() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            log << s.port?.town
        }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << Team.findByName('red')?.name
            try { Team.withTransaction { s.rank = 99; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            s.removeFromNicknames('annie')
            Team.withNewTransaction { new Port(town: 'n1369').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p65() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            Team.withSession { it.clear() }
            s.team = c
        }
        s = Member.load(ids.ann) ?: s
        render log.toString()
    }

    def p66() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << Member.countByRankGreaterThan(1)
        }
        render log.toString()
    }

    def p67() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
            log << s.port?.town
            d.attach()
            s = Member.lock(ids.ann) ?: s
        }
        render log.toString()
    }

    def p68() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            Team.withTransaction { s.addToNicknames('n1403') }
            log << c.isDirty()
            c.addToMembers(s = new Member(name: 'n1409', rank: 1))
            c.addToMembers(s = new Member(name: 'n1417', rank: 1))
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            s.removeFromNicknames('annie')
            log << d.members?.collect { it?.name }?.sort()
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p69() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save(flush: true) != null)
            s = Member.load(ids.ann) ?: s
        }
        render log.toString()
    }

    def p70() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.removeFromNicknames('annie')
            c.members?.clear()
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p71() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.name = 'n1472'
            d.addToMembers(s = new Member(name: 'n1483', rank: 1))
            log << (d.save() != null)
        }
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n1491', rank: 1))
            s = s.merge() ?: s
        }
        render log.toString()
    }

    def p72() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
            log << d.validate()
            Team.withNewTransaction { new Port(town: 'n1515').save(); log << Member.count() }
        }
        Team.withTransaction { status ->
            d.addToMembers(name: 'n1520', rank: 2)
            log << s.port?.town
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p73() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            c.name = 'blue'
            log << d.members?.collect { it?.name }?.sort()
        }
        render log.toString()
    }

    def p74() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = Team.get(ids.red) ?: c
            d = new Team(name: 'n1537')
            c.name = null
        }
        render log.toString()
    }
}
