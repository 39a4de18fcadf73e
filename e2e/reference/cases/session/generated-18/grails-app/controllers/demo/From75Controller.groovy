package demo

class From75Controller {
    def p75() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.team = c
            c.addToMembers(name: 'n1648', rank: 2)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1654', id: ids.oban])
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p76() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete(flush: true)
            c.delete(flush: true)
            d = new Team(name: 'n1660')
            s.port = Port.get(ids.wick)
            c.members?.clear()
        }
        render log.toString()
    }

    def p77() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.promote()
            Team.withTransaction { d.profile = new Profile(motto: 'n1698', team: d) }
            s.port = null
            c.members?.clear()
        }
        render log.toString()
    }

    def p78() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            log << (d.save(flush: true) != null)
            log << Team.list(sort: 'id')*.name
            d.profile = new Profile(motto: 'n1736', team: d)
        }
        c.addToMembers(s = new Member(name: 'n1741', rank: 1))
        render log.toString()
    }

    def p79() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << c.version
            d.addToMembers(name: 'n1751', rank: 2)
            c.discard()
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            c = Team.read(ids.red) ?: c
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p80() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.profile?.motto = 'n1766'
            c.members?.clear()
            Team.withNewTransaction { new Port(town: 'n1785').save(); log << Member.count() }
            log << c.tags?.size()
        }
        Team.withTransaction { status ->
            c = Team.get(ids.red) ?: c
            try { Team.withTransaction { s.rank = 1; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            d = new Team(name: 'n1801')
        }
        render log.toString()
    }

    def p81() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.lock(ids.ann) ?: s
            Team.withTransaction { s.rank = 99 }
            s.rank = 5
        }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << s.port?.town
            s = Member.load(ids.bob) ?: s
            c.profile?.motto = 'n1842'
            d = new Team(name: 'n1848')
        }
        render log.toString()
    }

    def p82() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n1856', rank: 2)
            c.name = 'n1862'
            s = s.merge(flush: true) ?: s
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p83() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        c.removeFromMembers(s)
        c.members?.clear()
        c.addToMembers(name: 'n1903', rank: 2)
        c.members?.clear()
        render log.toString()
    }

    def p84() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c = c.merge() ?: c
            log << c.tags?.size()
        }
        log << s.port?.town
        c.tags?.clear()
        render log.toString()
    }

    def p85() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.dirtyPropertyNames
            s.promote()
        }
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            log << (c.save(flush: true) != null)
            s.port = Port.load(ids.wick)
            c = Team.get(ids.red) ?: c
            Team.withTransaction { s.port = new Port(town: 'n1946') }
        }
        render log.toString()
    }

    def p86() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d.addToMembers(s = new Member(name: 'n1957', rank: 1))
        s.delete()
        render log.toString()
    }

    def p87() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            Team.withTransaction { d.name = null }
            c.removeFromMembers(s)
            Team.withNewTransaction { new Port(town: 'n2001').save(); log << Member.count() }
            log << s.port?.town
        }
        Team.withTransaction { status ->
            s.promote()
            c.addToTags(label: 'n2017')
        }
        render log.toString()
    }

    def p88() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            Team.withNewTransaction { new Port(town: 'n2039').save(); log << Member.count() }
            c.removeFromMembers(s); d.addToMembers(s)
            s = Member.load(ids.bob) ?: s
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p89() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            log << (d.save(flush: true) != null)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
            d.addToMembers(name: 'n2074', rank: 2)
            s.discard()
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2079', id: ids.oban])
        }
        render log.toString()
    }

    def p90() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n2083', rank: 1))
            s.team = d
        }
        s.lock()
        c.removeFromMembers(s); d.addToMembers(s)
        render log.toString()
    }

    def p91() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = d.merge(flush: true) ?: d
            c.addToMembers(s = new Member(name: 'n2110', rank: 1))
            c.members?.clear()
            c.removeFromMembers(s)
        }
        Team.withTransaction { status ->
            log << (s.save() != null)
            Team.withNewTransaction { new Port(town: 'n2143').save(); log << Member.count() }
            log << (s.save(flush: true) != null)
            d.name = 'n2145'
        }
        render log.toString()
    }

    def p92() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.profile?.motto = 'n2161'
            s.refresh()
            d.name = 'n2163'
            Team.withNewTransaction { new Port(town: 'n2180').save(); log << Member.count() }
            d.attach()
        }
        render log.toString()
    }

    def p93() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << s.dirtyPropertyNames
            s.promote()
        }
        Team.withTransaction { status ->
            log << c.members?.size()
            c = c.merge(flush: true) ?: c
        }
        render log.toString()
    }

    def p94() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { d = new Team(name: 'n2205') }
            c.removeFromMembers(s); d.addToMembers(s)
            log << (s.save(flush: true) != null)
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p95() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            d.profile = new Profile(motto: 'n2235', team: d)
            log << c.isDirty()
            c = c.merge(flush: true) ?: c
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p96() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete(flush: true)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        d.refresh()
        render log.toString()
    }

    def p97() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { d.addToMembers(s = new Member(name: 'n2260', rank: 1)) }
            s.promote()
            c.tags?.clear()
            log << c.members?.size()
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            s.rank = 5
            log << Member.countByRankGreaterThan(3)
        }
        render log.toString()
    }

    def p98() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            c = Team.get(ids.red) ?: c
            d = d.merge() ?: d
        }
        render log.toString()
    }

    def p99() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c.attach()
            s.port = Port.load(ids.wick)
            d.addToTags(Tag.findByLabel('old'))
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }
}
