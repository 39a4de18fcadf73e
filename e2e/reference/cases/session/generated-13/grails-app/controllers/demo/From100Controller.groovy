package demo

class From100Controller {
    def p100() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << d.validate()
        render log.toString()
    }

    def p101() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete()
            d.name = 'n2364'
        }
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        s.port = new Port(town: 'n2395')
        render log.toString()
    }

    def p102() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s) }
            d = new Team(name: 'n2417')
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s = Member.load(ids.bob) ?: s
        }
        render log.toString()
    }

    def p103() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            Team.withSession { it.flush() }
            Team.withNewTransaction { new Port(town: 'n2441').save(); log << Member.count() }
            d.addToMembers(s = new Member(name: 'n2445', rank: 1))
        }
        render log.toString()
    }

    def p104() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d = d.merge(flush: true) ?: d
            log << (c.save(flush: true) != null)
            log << Team.findByName('red')?.name
            log << Team.list(sort: 'id')*.name
        }
        Team.withTransaction { status ->
            log << s.isAttached()
            d.name = 'blue'
        }
        render log.toString()
    }

    def p105() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.team = d
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p106() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << d.validate()
        s.lock()
        Team.withTransaction { status ->
            log << (c.save() != null)
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2472', id: ids.oban])
        }
        render log.toString()
    }

    def p107() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.discard()
            Team.withNewTransaction { new Port(town: 'n2482').save(); log << Member.count() }
            c.attach()
            s.rank = 5
        }
        render log.toString()
    }

    def p108() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.tags?.size()
            s.team = d
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            log << (s.save() != null)
            log << (c.save(flush: true) != null)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        render log.toString()
    }

    def p109() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            s = Member.lock(ids.ann) ?: s
        }
        Team.withTransaction { status ->
            c.delete(flush: true)
            d.delete(flush: true)
            c.delete()
            log << Member.countByRankGreaterThan(0)
        }
        render log.toString()
    }

    def p110() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.removeFromMembers(s) }
            d = d.merge() ?: d
            log << s.port?.town
        }
        render log.toString()
    }

    def p111() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            s.port = null
        }
        Team.withTransaction { status ->
            s.rank = 5
            Captain.get(ids.bob)?.stripes = 4
            d.addToMembers(name: 'n2554', rank: 2)
        }
        render log.toString()
    }

    def p112() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
            log << c.members?.collect { it?.name }?.sort()
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p113() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            Team.withSession { it.flush() }
            d = d.merge(flush: true) ?: d
            s.promote()
            s.refresh()
        }
        Team.withTransaction { status ->
            c.tags?.clear()
            c.members?.clear()
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p114() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.members?.clear()
            Captain.get(ids.bob)?.stripes = 4
            c.addToMembers(name: 'n2628', rank: 2)
            c.addToMembers(s = new Member(name: 'n2636', rank: 1))
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c = c.merge(flush: true) ?: c
            d.attach()
        }
        render log.toString()
    }

    def p115() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.delete()
            log << (d.save(flush: true) != null)
            c.removeFromMembers(s)
            log << c.dirtyPropertyNames
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            s.discard()
            s.delete(flush: true)
            c.addToMembers(s = new Member(name: 'n2665', rank: 1))
            d.name = 'blue'
        }
        render log.toString()
    }

    def p116() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.validate()
            c.name = null
            Team.withTransaction { s.port = new Port(town: 'n2691') }
            log << (c.save(flush: true) != null)
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            try { Team.withTransaction { c.addToMembers(s = new Member(name: 'n2702', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            Team.withNewTransaction { new Port(town: 'n2718').save(); log << Member.count() }
            s = s.merge(flush: true) ?: s
            log << s.port?.town
        }
        render log.toString()
    }

    def p117() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            s = s.merge() ?: s
            log << c.tags?.size()
            log << s.validate()
            c = c.merge(flush: true) ?: c
        }
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            s.team = c
            d.profile = new Profile(motto: 'n2735', team: d)
            log << Member.countByRankGreaterThan(3)
        }
        render log.toString()
    }

    def p118() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(1)
            c.attach()
            d.discard()
            log << (s.save() != null)
        }
        render log.toString()
    }

    def p119() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Captain.get(ids.bob)?.stripes = 3
            c.removeFromMembers(s)
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withSession { it.flush() }
            Team.withTransaction { c.addToMembers(name: 'n2770', rank: 2) }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p120() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.discard()
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
        }
        render log.toString()
    }

    def p121() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 5
            c = Team.get(ids.red) ?: c
        }
        render log.toString()
    }

    def p122() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s = s.merge(flush: true) ?: s
            log << c.tags?.size()
            c.removeFromMembers(s)
            s.promote()
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s = Member.lock(ids.bob) ?: s
            d.addToMembers(name: 'n2808', rank: 2)
            Team.withTransaction { d.addToTags(Tag.findByLabel('old')) }
        }
        render log.toString()
    }

    def p123() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            d = d.merge() ?: d
        }
        render log.toString()
    }

    def p124() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.removeFromMembers(s); d.addToMembers(s)
        Team.withSession { it.clear() }
        log << Team.list(sort: 'id')*.name
        render log.toString()
    }
}
