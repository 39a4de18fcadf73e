package demo

class From100Controller {
    def p100() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.tags?.size()
            log << Team.list(sort: 'id')*.name
            s.delete(flush: true)
        }
        render log.toString()
    }

    def p101() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.validate()
            Team.withSession { it.clear() }
            c.addToMembers(s = new Member(name: 'n2346', rank: 1))
            c = c.merge(flush: true) ?: c
        }
        render log.toString()
    }

    def p102() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            d.profile = new Profile(motto: 'n2359', team: d)
            d.addToMembers(name: 'n2365', rank: 2)
            c.attach()
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2371', id: ids.oban])
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
        }
        render log.toString()
    }

    def p103() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(name: 'n2377', rank: 2)
            c.removeFromMembers(s); d.addToMembers(s)
            s.promote()
        }
        d = new Team(name: 'n2405')
        s.port = null
        render log.toString()
    }

    def p104() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 1
            c.lock()
            c = c.merge() ?: c
            d.addToMembers(s = new Member(name: 'n2430', rank: 1))
            log << c.tags?.size()
        }
        render log.toString()
    }

    def p105() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.removeFromMembers(s) }
            log << s.port?.town
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2446', id: ids.oban])
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s = Member.get(ids.bob) ?: s
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            Team.withSession { it.flush() }
            try { Team.withTransaction { d.addToMembers(name: 'n2462', rank: 2); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            try { Team.withTransaction { c.name = null; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p106() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << (d.save(flush: true) != null)
            c = Team.get(ids.red) ?: c
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << (d.save(flush: true) != null)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << Team.findByName('red')?.name
            log << (c.save(flush: true) != null)
            c.delete(flush: true)
        }
        render log.toString()
    }

    def p107() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.size()
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p108() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p109() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << s.port?.town
        c.members?.clear()
        s.team = c
        log << (s.save(flush: true) != null)
        render log.toString()
    }

    def p110() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (s.save(flush: true) != null)
        d.delete()
        render log.toString()
    }

    def p111() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.addToMembers(name: 'n2530', rank: 2)
        log << c.validate()
        s = Member.get(ids.ann) ?: s
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
            d = new Team(name: 'n2541')
            c.members?.clear()
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            d.profile = new Profile(motto: 'n2571', team: d)
        }
        render log.toString()
    }

    def p112() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = Port.get(ids.wick)
            log << Team.findByName('red')?.name
            c.members?.clear()
            c = Team.get(ids.red) ?: c
            s = Member.read(ids.ann) ?: s
        }
        render log.toString()
    }

    def p113() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.team = d
        }
        render log.toString()
    }

    def p114() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = c.merge() ?: c
            c.members?.clear()
            c.members?.clear()
            log << s.isDirty()
            log << s.validate()
        }
        Team.withTransaction { status ->
            c.members?.clear()
            Team.withTransaction { d.addToMembers(name: 'n2642', rank: 2) }
            Team.withTransaction { s.rank = 1 }
            Team.withTransaction { s.port = Port.load(ids.wick) }
            d.addToMembers(s = new Member(name: 'n2671', rank: 1))
        }
        render log.toString()
    }

    def p115() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.tags?.clear()
            c.addToTags(label: 'n2692')
        }
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            log << Team.findByName('red')?.name
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p116() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save() != null)
            s.rank = 1
            c.removeFromMembers(s); d.addToMembers(s)
            c.removeFromMembers(s); d.addToMembers(s)
        }
        Team.withTransaction { status ->
            log << c.tags?.size()
            c.members?.clear()
            log << Team.findByName('red')?.name
            log << d.members?.size()
        }
        render log.toString()
    }

    def p117() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.team = d
            log << c.version
            log << c.members?.collect { it?.name }?.sort()
            s.team = c
        }
        render log.toString()
    }

    def p118() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.promote()
            Team.withSession { it.flush() }
            log << Member.findAllByRankLessThanEquals(0, [sort: 'id'])*.rank
            log << c.members?.size()
        }
        render log.toString()
    }

    def p119() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            Team.withNewTransaction { new Port(town: 'n2770').save(); log << Member.count() }
            log << (s.save() != null)
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p120() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            d.profile = new Profile(motto: 'n2798', team: d)
        }
        render log.toString()
    }

    def p121() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2800', id: ids.oban])
            log << s.port?.town
            d.delete(flush: true)
            log << Member.countByRankGreaterThan(2)
            c = Team.get(ids.red) ?: c
        }
        render log.toString()
    }

    def p122() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 3
            log << s.validate()
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.promote()
            c.tags?.clear()
        }
        Team.withTransaction { status ->
            s = Member.lock(ids.ann) ?: s
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p123() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            d.name = 'blue'
        }
        render log.toString()
    }

    def p124() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToTags(label: 'n2873')
            Team.withTransaction { d.addToMembers(name: 'n2880', rank: 2) }
            Team.withSession { it.flush() }
        }
        Team.withTransaction { status ->
            c.addToMembers(name: 'n2890', rank: 2)
            s.rank = 1
            Team.withSession { it.flush() }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            d.addToTags(Tag.findByLabel('old'))
            status.setRollbackOnly()
        }
        render log.toString()
    }
}
