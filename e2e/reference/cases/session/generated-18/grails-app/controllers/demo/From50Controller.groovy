package demo

class From50Controller {
    def p50() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 1
            log << c.validate()
            Team.withNewTransaction { new Port(town: 'n1196').save(); log << Member.count() }
            d.profile = new Profile(motto: 'n1204', team: d)
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p51() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c = Team.get(ids.red) ?: c
            s.promote()
        }
        render log.toString()
    }

    def p52() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.members?.size()
            log << d.dirtyPropertyNames
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            c.addToMembers(name: 'n1222', rank: 2)
            s.port = null
        }
        render log.toString()
    }

    def p53() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            Team.withSession { it.flush() }
            log << s.port?.town
            log << s.port?.town
            log << c.dirtyPropertyNames
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p54() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.attach()
            c = Team.get(ids.red) ?: c
            s.team = c
            c = c.merge(flush: true) ?: c
        }
        render log.toString()
    }

    def p55() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete(flush: true)
            s.team = d
            log << d.validate()
        }
        render log.toString()
    }

    def p56() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = s.merge(flush: true) ?: s
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            d.profile = new Profile(motto: 'n1271', team: d)
            log << s.port?.town
            log << c.validate()
            s = s.merge() ?: s
        }
        render log.toString()
    }

    def p57() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.get(ids.ann) ?: s
            Team.withSession { it.flush() }
            c.members?.clear()
        }
        render log.toString()
    }

    def p58() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.executeQuery('select sum(m.rank) from Member m')
            Team.withTransaction { d.addToMembers(name: 'n1287', rank: 2) }
            s.port = Port.load(ids.wick)
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.promote()
            c.addToMembers(s = new Member(name: 'n1314', rank: 1))
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
            c.members?.clear()
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p59() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { s.promote(); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            c.delete()
            Team.withNewTransaction { new Port(town: 'n1359').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p60() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            c.addToMembers(name: 'n1373', rank: 2)
            Team.withTransaction { c.removeFromMembers(s) }
            s.rank = 99
            s.port = new Port(town: 'n1399')
        }
        Team.withTransaction { status ->
            c = Team.read(ids.red) ?: c
            Team.withSession { it.clear() }
        }
        render log.toString()
    }

    def p61() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.name = 'n1406'
        render log.toString()
    }

    def p62() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            Team.withSession { it.clear() }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p63() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p64() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            c = Team.read(ids.red) ?: c
            s.promote()
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << d.members?.size()
            c.delete()
            c.name = null
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p65() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << d.validate()
        log << (d.save(flush: true) != null)
        log << Team.list(sort: 'id')*.name
        Team.withTransaction { status ->
            d = new Team(name: 'n1479')
            c.addToMembers(name: 'n1487', rank: 2)
        }
        render log.toString()
    }

    def p66() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            d.addToMembers(s = new Member(name: 'n1495', rank: 1))
            d.delete(flush: true)
        }
        Team.withTransaction { c.members?.clear() }
        render log.toString()
    }

    def p67() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.attach()
            log << s.port?.town
            log << c.members?.collect { it?.name }?.sort()
        }
        render log.toString()
    }

    def p68() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            log << (s.save(flush: true) != null)
            c.removeFromMembers(s)
        }
        log << (d.save() != null)
        render log.toString()
    }

    def p69() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.name = 'blue'
        c = Team.get(ids.red) ?: c
        render log.toString()
    }

    def p70() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            s.team = c
            s.rank = 1
        }
        render log.toString()
    }

    def p71() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.members?.collect { it?.name }?.sort()
            s.team = d
        }
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p72() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            Team.withTransaction { c.addToMembers(s = new Member(name: 'n1579', rank: 1)) }
            c = Team.read(ids.red) ?: c
            s.port = new Port(town: 'n1588')
        }
        render log.toString()
    }

    def p73() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << s.port?.town
            s.promote()
            c.tags?.clear()
        }
        render log.toString()
    }

    def p74() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            Team.withSession { it.flush() }
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.discard()
            log << Member.where { rank > 0 }.list(sort: 'id')*.name
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c.attach()
        }
        render log.toString()
    }
}
