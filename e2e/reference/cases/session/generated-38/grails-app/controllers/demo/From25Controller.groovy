package demo

class From25Controller {
    def p25() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            c.name = 'n563'
            d = new Team(name: 'n576')
            s = Member.load(ids.ann) ?: s
            log << s.port?.town
        }
        render log.toString()
    }

    def p26() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.attach()
            d.addToMembers(name: 'n584', rank: 2)
            d.delete()
            d.addToMembers(s = new Member(name: 'n592', rank: 1))
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c = Team.get(ids.red) ?: c
            c = c.merge(flush: true) ?: c
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p27() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete(flush: true)
            d.delete()
            try { Team.withTransaction { s.promote(); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p28() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.team = d
            c.addToMembers(s = new Member(name: 'n620', rank: 1))
            d.addToMembers(name: 'n630', rank: 2)
        }
        render log.toString()
    }

    def p29() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.discard()
            c.addToMembers(name: 'n639', rank: 2)
            log << c.validate()
            log << s.port?.town
            c.refresh()
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            log << (d.save() != null)
            c = c.merge() ?: c
        }
        render log.toString()
    }

    def p30() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n657', rank: 2)
            d.addToMembers(name: 'n666', rank: 2)
            Team.withSession { it.flush() }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.promote()
            log << d.isDirty()
            log << Member.countByRankGreaterThan(1)
            try { Team.withTransaction { c.removeFromMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p31() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            s.rank = 1
            log << (s.save(flush: true) != null)
            s.address = new Address(street: 'n737')
        }
        Team.withTransaction { status ->
            d.addToTags(Tag.findByLabel('old'))
            try { Team.withTransaction { s.team = c; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            Team.withNewTransaction { new Port(town: 'n766').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p32() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            try { Team.withTransaction { c.addToMembers(s = new Member(name: 'n771', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << (s.save() != null)
            c = Team.read(ids.red) ?: c
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n787').save(); log << Member.count() }
            log << c.isDirty()
            c = Team.read(ids.red) ?: c
            log << Team.list(sort: 'id')*.name
            c.members?.clear()
        }
        render log.toString()
    }

    def p33() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n803')
            s = s.merge(flush: true) ?: s
        }
        render log.toString()
    }

    def p34() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { c.addToMembers(name: 'n811', rank: 2); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            Team.withNewTransaction { new Port(town: 'n837').save(); log << Member.count() }
        }
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            d.addToMembers(name: 'n843', rank: 2)
            c.name = 'n848'
        }
        render log.toString()
    }

    def p35() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            log << c.tags?.size()
            c.name = null
            log << c.members?.collect { it?.name }?.sort()
            log << s.version
        }
        render log.toString()
    }

    def p36() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << c.tags?.size()
        c.removeFromMembers(s); d.addToMembers(s)
        d.discard()
        Team.withTransaction { status ->
            c = c.merge(flush: true) ?: c
            c.delete()
            d = new Team(name: 'n880')
            s.address?.street = 'n891'
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p37() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            Team.withTransaction { s.rank = 99 }
            s = Member.read(ids.ann) ?: s
        }
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.address = new Address(street: 'n912')
        }
        render log.toString()
    }

    def p38() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.refresh()
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
            s.port = null
            s.team = c
            s = Member.lock(ids.ann) ?: s
        }
        render log.toString()
    }

    def p39() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.port = new Port(town: 'n935')
            c = c.merge() ?: c
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
        }
        render log.toString()
    }

    def p40() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n961').save(); log << Member.count() }
            c.addToMembers(s = new Member(name: 'n965', rank: 1))
            s = s.merge(flush: true) ?: s
            log << d.validate()
            s = s.merge() ?: s
            status.setRollbackOnly()
        }
        s = Member.lock(ids.ann) ?: s
        log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
        log << Member.countByRankGreaterThan(2)
        render log.toString()
    }

    def p41() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.removeFromMembers(s); d.addToMembers(s)
        s.team = c
        d = d.merge(flush: true) ?: d
        Team.withTransaction { status ->
            log << (s.save() != null)
            log << (c.save(flush: true) != null)
            d.addToMembers(s = new Member(name: 'n994', rank: 1))
            c.addToMembers(s = new Member(name: 'n1003', rank: 1))
            c.removeFromMembers(s)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p42() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s.team = d
        }
        s.address = new Address(street: 'n1045')
        c.removeFromMembers(s)
        log << d.validate()
        render log.toString()
    }

    def p43() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            log << c.validate()
        }
        render log.toString()
    }

    def p44() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { c.name = 'n1064'; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << (s.save() != null)
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
            d = new Team(name: 'n1080')
        }
        render log.toString()
    }

    def p45() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            c.removeFromMembers(s); d.addToMembers(s)
            s.address = new Address(street: 'n1101')
            s.port = new Port(town: 'n1104')
            log << (d.save(flush: true) != null)
        }
        render log.toString()
    }

    def p46() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete()
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p47() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            c.discard()
            log << Team.list(sort: 'id')*.name
            c.members?.clear()
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            c.addToMembers(s = new Member(name: 'n1142', rank: 1))
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
            c.delete(flush: true)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p48() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 3
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c.delete(flush: true)
            log << Team.list(sort: 'id')*.name
        }
        d.addToMembers(s = new Member(name: 'n1173', rank: 1))
        c = Team.read(ids.red) ?: c
        c.tags?.clear()
        render log.toString()
    }

    def p49() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = d.merge(flush: true) ?: d
            log << (c.save(flush: true) != null)
            log << d.validate()
            c.tags?.clear()
            log << s.isDirty()
        }
        render log.toString()
    }
}
