package demo

class From75Controller {
    def p75() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << s.port?.town
        c.tags?.clear()
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            s.team = d
            Team.withSession { it.clear() }
        }
        render log.toString()
    }

    def p76() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p77() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (c.save() != null)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.addToMembers(name: 'n1769', rank: 2)
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p78() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d.addToMembers(s = new Member(name: 'n1777', rank: 1))
            log << c.validate()
        }
        render log.toString()
    }

    def p79() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            s.address?.street = 'n1790'
            log << s.validate()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.rank = 5
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.promote()
            s = Member.lock(ids.bob) ?: s
            log << (d.save(flush: true) != null)
            d.addToMembers(s = new Member(name: 'n1814', rank: 1))
            d = new Team(name: 'n1825')
        }
        render log.toString()
    }

    def p80() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << (s.save() != null)
        }
        render log.toString()
    }

    def p81() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c.tags?.clear()
            c.delete()
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c.removeFromMembers(s)
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p82() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.version
            c.name = 'blue'
            log << Team.list(sort: 'id')*.name
        }
        Team.withTransaction { status ->
            s.team = d
            log << c.isAttached()
        }
        render log.toString()
    }

    def p83() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(0)
            log << (c.save(flush: true) != null)
            c.addToTags(label: 'n1902')
            log << (s.save() != null)
        }
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            d = new Team(name: 'n1911')
            log << c.validate()
        }
        render log.toString()
    }

    def p84() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(2)
            s = Member.read(ids.ann) ?: s
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        render log.toString()
    }

    def p85() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << (c.save() != null)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << s.isDirty()
            s.rank = 3
            status.setRollbackOnly()
        }
        Team.withTransaction { s.rank = 3 }
        log << Member.where { rank > 3 }.list(sort: 'id')*.name
        render log.toString()
    }

    def p86() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 99
            s.address?.street = 'n1974'
            s.delete()
        }
        Team.withTransaction { status ->
            s.port = null
            log << (c.save(flush: true) != null)
            Team.withTransaction { c.addToMembers(name: 'n1989', rank: 2) }
            c.removeFromMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p87() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { c.members?.clear(); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << c.tags?.size()
            try { Team.withTransaction { d.addToTags(label: 'n2030'); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        log << c.tags?.size()
        render log.toString()
    }

    def p88() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.address?.street = 'n2041'
            log << Member.countByRankGreaterThan(2)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            Team.withTransaction { d.addToMembers(name: 'n2049', rank: 2) }
            d = new Team(name: 'n2060')
            log << d.members?.collect { it?.name }?.sort()
            log << d.members?.collect { it?.name }?.sort()
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p89() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = new Port(town: 'n2075')
            c.name = 'n2082'
            log << s.port?.town
            Team.withSession { it.flush() }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p90() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n2094', rank: 1))
            log << (s.save() != null)
            d.name = 'n2100'
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p91() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << d.members?.size()
            s = Member.get(ids.bob) ?: s
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }

    def p92() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c.members?.clear()
            d.addToTags(label: 'n2133')
            c.addToMembers(s = new Member(name: 'n2139', rank: 1))
        }
        render log.toString()
    }

    def p93() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s = Member.lock(ids.bob) ?: s
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s.lock()
            c.removeFromMembers(s)
        }
        Team.withTransaction { status ->
            log << c.validate()
            c.members?.clear()
            d.addToMembers(s = new Member(name: 'n2176', rank: 1))
            c = Team.get(ids.red) ?: c
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p94() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s = Member.load(ids.ann) ?: s
        try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        render log.toString()
    }

    def p95() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d.name = null
        c = Team.read(ids.red) ?: c
        Team.withTransaction { status ->
            c = c.merge(flush: true) ?: c
            s.port = Port.get(ids.wick)
            log << Member.countByRankGreaterThan(3)
        }
        render log.toString()
    }

    def p96() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d.name = 'blue'
            d.addToMembers(s = new Member(name: 'n2223', rank: 1))
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << d.members?.size()
        }
        Team.withTransaction { status ->
            log << d.members?.size()
            d.delete()
            c.members?.clear()
            log << d.isDirty()
        }
        render log.toString()
    }

    def p97() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n2257').save(); log << Member.count() }
            c = Team.read(ids.red) ?: c
            d.addToMembers(name: 'n2262', rank: 2)
            c.addToMembers(name: 'n2271', rank: 2)
            Team.withTransaction { s.port = null }
        }
        Team.withTransaction { status ->
            Team.withTransaction { d.addToMembers(s = new Member(name: 'n2289', rank: 1)) }
            log << s.port?.town
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.rank = 3
        }
        render log.toString()
    }

    def p98() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.discard()
            log << s.validate()
        }
        render log.toString()
    }

    def p99() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s.port = Port.load(ids.wick)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            s.promote()
            c.delete()
            c = Team.read(ids.red) ?: c
            c.removeFromMembers(s)
        }
        render log.toString()
    }
}
