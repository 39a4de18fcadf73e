package demo

class From75Controller {
    def p75() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << d.members?.collect { it?.name }?.sort()
        log << d.members?.collect { it?.name }?.sort()
        Team.withTransaction { status ->
            d.profile = new Profile(motto: 'n1866', team: d)
            s.rank = 5
            d = new Team(name: 'n1882')
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p76() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            Captain.get(ids.bob)?.stripes = 2
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            Team.withNewTransaction { new Port(town: 'n1915').save(); log << Member.count() }
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p77() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save(flush: true) != null)
            c.removeFromMembers(s)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p78() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.lock(ids.ann) ?: s
            d = d.merge() ?: d
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p79() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << (d.save() != null)
            c.removeFromMembers(s)
            log << Team.findByName('red')?.name
        }
        Team.withTransaction { status ->
            Captain.get(ids.bob)?.stripes = 2
            c.addToMembers(s = new Member(name: 'n1957', rank: 1))
        }
        render log.toString()
    }

    def p80() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << (d.save(flush: true) != null)
        }
        render log.toString()
    }

    def p81() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { Captain.get(ids.bob)?.stripes = 4; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            d = new Team(name: 'n1989')
        }
        render log.toString()
    }

    def p82() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << Member.countByRankGreaterThan(0)
            c = Team.read(ids.red) ?: c
            log << s.validate()
            log << c.tags?.size()
        }
        render log.toString()
    }

    def p83() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << c.isAttached()
            Team.withNewTransaction { new Port(town: 'n2004').save(); log << Member.count() }
            d = new Team(name: 'n2010')
            s.lock()
            d.discard()
        }
        render log.toString()
    }

    def p84() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete(flush: true)
            log << c.validate()
            log << d.members?.collect { it?.name }?.sort()
            s.delete()
        }
        render log.toString()
    }

    def p85() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.tags?.size()
            Team.withNewTransaction { new Port(town: 'n2023').save(); log << Member.count() }
            c.removeFromMembers(s)
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p86() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            Team.withSession { it.flush() }
            log << c.tags?.size()
        }
        render log.toString()
    }

    def p87() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.profile?.motto = 'n2042'
            s.team = c
            log << (s.save(flush: true) != null)
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            s.team = d
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p88() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            c.removeFromMembers(s); d.addToMembers(s)
            c.delete()
            d.addToMembers(s = new Member(name: 'n2073', rank: 1))
            try { Team.withTransaction { d.addToMembers(name: 'n2083', rank: 2); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
            s.team = c
            d.attach()
            d = new Team(name: 'n2104')
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p89() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            log << d.validate()
            d.addToMembers(s = new Member(name: 'n2120', rank: 1))
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p90() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(name: 'n2139', rank: 2)
            Team.withNewTransaction { new Port(town: 'n2153').save(); log << Member.count() }
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            d = d.merge() ?: d
            log << Member.countByRankGreaterThan(0)
        }
        render log.toString()
    }

    def p91() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (s.save() != null)
        Team.withTransaction { status ->
            Team.withTransaction { d.profile = new Profile(motto: 'n2163', team: d) }
            log << d.version
            log << c.isAttached()
            log << d.validate()
        }
        render log.toString()
    }

    def p92() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d.name = null
            try { Team.withTransaction { s.rank = 1; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            s.delete(flush: true)
        }
        Team.withTransaction { status ->
            c.profile?.motto = 'n2193'
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << s.port?.town
            Captain.get(ids.bob)?.stripes = 3
        }
        render log.toString()
    }

    def p93() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p94() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Captain.get(ids.bob)?.stripes = 2
            s.port = null
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << (s.save() != null)
        }
        render log.toString()
    }

    def p95() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.validate()
            s = Member.read(ids.ann) ?: s
            s.rank = 3
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        render log.toString()
    }

    def p96() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            Team.withSession { it.flush() }
            s = Member.read(ids.ann) ?: s
            s.rank = 1
            s.promote()
        }
        Team.withTransaction { status ->
            try { Team.withTransaction { Captain.get(ids.bob)?.stripes = 4; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            c.members?.clear()
            c.removeFromMembers(s)
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p97() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.tags?.size()
            Team.withSession { it.flush() }
            try { Team.withTransaction { s.rank = 3; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << (d.save(flush: true) != null)
        }
        render log.toString()
    }

    def p98() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
        log << d.validate()
        s.port = Port.load(ids.wick)
        render log.toString()
    }

    def p99() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2344', id: ids.oban])
            s = Member.lock(ids.ann) ?: s
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            log << (d.save() != null)
            s.port = Port.get(ids.wick)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }
}
