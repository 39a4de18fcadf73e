package demo

class From75Controller {
    def p75() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 99
            log << (c.save() != null)
            d.refresh()
            s.port = new Port(town: 'n1904')
        }
        render log.toString()
    }

    def p76() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = c.merge() ?: c
            log << c.validate()
            s.rank = 3
            c = Team.read(ids.red) ?: c
            log << (s.save(flush: true) != null)
        }
        Team.withTransaction { status ->
            log << Member.executeQuery('select sum(m.rank) from Member m')
            log << d.version
            s.promote()
        }
        render log.toString()
    }

    def p77() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n1937', rank: 2)
            c = c.merge(flush: true) ?: c
            d.addToMembers(name: 'n1947', rank: 2)
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p78() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.collect { it?.name }?.sort()
            s.promote()
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.nicknames = ['n1972']
            s.addToNicknames('n1981')
            d.profile = new Profile(motto: 'n1989', team: d)
            log << Team.findByName('red')?.name
        }
        render log.toString()
    }

    def p79() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = Port.get(ids.wick)
            c.discard()
            Team.withSession { it.flush() }
            d.profile = new Profile(motto: 'n2010', team: d)
        }
        Team.withTransaction { status ->
            log << (c.save() != null)
            d.addToMembers(name: 'n2018', rank: 2)
            c.addToMembers(name: 'n2028', rank: 2)
        }
        render log.toString()
    }

    def p80() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(3)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            d = new Team(name: 'n2041')
        }
        s = s.merge(flush: true) ?: s
        c.removeFromMembers(s); d.addToMembers(s)
        log << Team.list(sort: 'id')*.name
        render log.toString()
    }

    def p81() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            d = new Team(name: 'n2072')
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p82() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
            log << c.isAttached()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            log << c.members?.collect { it?.name }?.sort()
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.promote()
        }
        render log.toString()
    }

    def p83() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(2)
            c.members?.clear()
            d.lock()
        }
        Team.withTransaction { status ->
            log << c.isDirty()
            log << (c.save() != null)
            c.addToMembers(s = new Member(name: 'n2115', rank: 1))
            c.addToMembers(name: 'n2126', rank: 2)
        }
        render log.toString()
    }

    def p84() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.addToMembers(name: 'n2136', rank: 2)
        try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        render log.toString()
    }

    def p85() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.name = 'blue'
            log << (s.save(flush: true) != null)
        }
        Team.withTransaction { status ->
            c = Team.get(ids.red) ?: c
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p86() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.nicknames = ['n2183']
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withNewTransaction { new Port(town: 'n2204').save(); log << Member.count() }
            log << s.validate()
        }
        render log.toString()
    }

    def p87() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 1
            log << (d.save() != null)
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p88() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save(flush: true) != null)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            Team.withSession { it.clear() }
            log << Member.where { rank > 0 }.list(sort: 'id')*.name
            Team.withNewTransaction { new Port(town: 'n2247').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p89() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            log << (d.save() != null)
            d.addToMembers(s = new Member(name: 'n2251', rank: 1))
            s = Member.get(ids.ann) ?: s
        }
        render log.toString()
    }

    def p90() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.promote()
            log << (s.save(flush: true) != null)
            s.team = d
            Team.withNewTransaction { new Port(town: 'n2299').save(); log << Member.count() }
            c.attach()
        }
        render log.toString()
    }

    def p91() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.discard()
            d.profile = new Profile(motto: 'n2306', team: d)
            log << (d.save() != null)
            log << s.dirtyPropertyNames
            c.profile?.motto = 'n2317'
        }
        render log.toString()
    }

    def p92() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s = Member.lock(ids.ann) ?: s
        s.rank = 99
        d = new Team(name: 'n2335')
        Team.withTransaction { status ->
            s.port = Port.get(ids.wick)
            log << c.isDirty()
        }
        render log.toString()
    }

    def p93() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.removeFromNicknames('annie')
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }

    def p94() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.validate()
            log << d.validate()
        }
        try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        c.name = 'n2382'
        render log.toString()
    }

    def p95() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n2401').save(); log << Member.count() }
            c.members?.clear()
            c.removeFromMembers(s); d.addToMembers(s)
            log << (s.save(flush: true) != null)
            s.promote()
        }
        render log.toString()
    }

    def p96() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << (s.save(flush: true) != null)
            s.delete()
            c = Team.get(ids.red) ?: c
            log << s.validate()
            s.promote()
        }
        Team.withTransaction { status ->
            d.delete(flush: true)
            log << d.members?.size()
            log << (c.save(flush: true) != null)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << d.validate()
        }
        render log.toString()
    }

    def p97() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            c.delete(flush: true)
            log << Team.findByName('red')?.name
            c.profile?.motto = 'n2452'
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s = s.merge() ?: s
            Team.withSession { it.clear() }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p98() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            Team.withNewTransaction { new Port(town: 'n2466').save(); log << Member.count() }
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << d.version
            log << d.members?.size()
            d.delete()
            s.nicknames = ['n2476']
        }
        render log.toString()
    }

    def p99() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << (s.save() != null)
            log << (s.save(flush: true) != null)
            s.team = c
            c.addToMembers(name: 'n2491', rank: 2)
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c = c.merge() ?: c
            s = s.merge(flush: true) ?: s
        }
        render log.toString()
    }
}
