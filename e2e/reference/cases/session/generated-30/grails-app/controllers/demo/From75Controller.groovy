package demo

class From75Controller {
    def p75() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            c.removeFromMembers(s); d.addToMembers(s)
            d = new Team(name: 'n1562')
            Team.withNewTransaction { new Port(town: 'n1573').save(); log << Member.count() }
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c.members?.clear()
            s.team = c
            try { Team.withTransaction { d.addToMembers(s = new Member(name: 'n1593', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p76() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            c = Team.read(ids.red) ?: c
            s.promote()
            s.port = Port.get(ids.wick)
            try { Team.withTransaction { c.addToMembers(s = new Member(name: 'n1618', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        log << Member.executeQuery('select sum(m.rank) from Member m')
        Team.withSession { it.flush() }
        render log.toString()
    }

    def p77() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.removeFromMembers(s); d.addToMembers(s)
            d = new Team(name: 'n1638')
            Captain.get(ids.bob)?.stripes = 2
        }
        log << d.members?.size()
        log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
        try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        render log.toString()
    }

    def p78() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            s.rank = 3
            s.promote()
            d = new Team(name: 'n1681')
        }
        render log.toString()
    }

    def p79() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d.delete(flush: true)
        render log.toString()
    }

    def p80() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n1692').save(); log << Member.count() }
            Captain.get(ids.bob)?.stripes = 3
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1701', id: ids.oban])
            d = new Team(name: 'n1707')
        }
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(1)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c.addToMembers(name: 'n1724', rank: 2)
            c = c.merge() ?: c
            Team.withTransaction { s.addToNicknames('n1734') }
        }
        render log.toString()
    }

    def p81() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.discard()
            s = s.merge(flush: true) ?: s
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        Team.withTransaction { status ->
            d.name = null
            d.delete(flush: true)
            s.discard()
            log << (c.save(flush: true) != null)
            s.rank = 1
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p82() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            d = new Team(name: 'n1759')
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1763', id: ids.oban])
        }
        render log.toString()
    }

    def p83() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(2)
            Team.withNewTransaction { new Port(town: 'n1773').save(); log << Member.count() }
            s.removeFromNicknames('annie')
            log << d.members?.collect { it?.name }?.sort()
            s = Member.lock(ids.bob) ?: s
        }
        render log.toString()
    }

    def p84() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            log << (c.save(flush: true) != null)
        }
        render log.toString()
    }

    def p85() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d = new Team(name: 'n1798')
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withSession { it.flush() }
            s.team = c
        }
        render log.toString()
    }

    def p86() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.removeFromNicknames('annie')
        log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
        log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1826', id: ids.oban])
        render log.toString()
    }

    def p87() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        try { Team.withTransaction { d.addToMembers(s = new Member(name: 'n1830', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        log << (c.save(flush: true) != null)
        Team.withTransaction { status ->
            s.promote()
            log << s.port?.town
            log << Member.executeQuery('select sum(m.rank) from Member m')
        }
        render log.toString()
    }

    def p88() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            d = new Team(name: 'n1851')
            c.removeFromMembers(s)
            s.removeFromNicknames('annie')
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n1873', rank: 1))
            log << s.port?.town
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p89() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = null
            d = new Team(name: 'n1891')
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p90() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s.addToNicknames('n1909')
        }
        Team.withTransaction { status ->
            log << (c.save() != null)
            Team.withTransaction { d = new Team(name: 'n1916') }
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p91() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.members?.collect { it?.name }?.sort()
            Team.withTransaction { s.removeFromNicknames('annie') }
            log << (s.save(flush: true) != null)
            Team.withTransaction { c.members?.clear() }
            s.removeFromNicknames('annie')
        }
        render log.toString()
    }

    def p92() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.size()
            log << Member.executeQuery('select sum(m.rank) from Member m')
        }
        render log.toString()
    }

    def p93() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << d.validate()
        log << Team.findByName('red')?.name
        render log.toString()
    }

    def p94() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n1951', rank: 1))
            s.removeFromNicknames('annie')
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            try { Team.withTransaction { s.promote(); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            try { Team.withTransaction { Captain.get(ids.bob)?.stripes = 3; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            try { Team.withTransaction { Captain.get(ids.bob)?.stripes = 4; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p95() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n2011', rank: 1))
            d.name = null
            log << Member.countByRankGreaterThan(1)
            Captain.get(ids.bob)?.stripes = 2
        }
        render log.toString()
    }

    def p96() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            c.addToMembers(s = new Member(name: 'n2044', rank: 1))
            c.lock()
            s.port = null
        }
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n2060', rank: 1))
            s = Member.read(ids.bob) ?: s
            s = s.merge() ?: s
            s.promote()
        }
        render log.toString()
    }

    def p97() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (d.save() != null)
        log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        render log.toString()
    }

    def p98() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.validate()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            d.discard()
            Captain.get(ids.bob)?.stripes = 4
            d.name = 'n2093'
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n2103', rank: 1))
            log << s.port?.town
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.discard()
        }
        render log.toString()
    }

    def p99() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.name = 'n2118'
            c = c.merge() ?: c
            log << Member.executeQuery('select sum(m.rank) from Member m')
            s = Member.load(ids.ann) ?: s
            log << d.validate()
        }
        Team.withTransaction { status ->
            s.discard()
            Captain.get(ids.bob)?.stripes = 3
        }
        render log.toString()
    }
}
