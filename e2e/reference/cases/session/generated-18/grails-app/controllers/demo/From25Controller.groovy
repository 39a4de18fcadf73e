package demo

class From25Controller {
    def p25() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n641')
            log << d.isDirty()
            Team.withTransaction { s.team = d }
        }
        render log.toString()
    }

    def p26() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            d = new Team(name: 'n670')
            c = c.merge() ?: c
            Team.withSession { it.clear() }
        }
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n677', rank: 1))
            s.port = Port.load(ids.wick)
            d = new Team(name: 'n697')
            Team.withTransaction { c.tags?.clear() }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p27() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.removeFromMembers(s); d.addToMembers(s)
        render log.toString()
    }

    def p28() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.removeFromMembers(s)
        s.port = new Port(town: 'n741')
        render log.toString()
    }

    def p29() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            log << s.isAttached()
            Team.withTransaction { c.removeFromMembers(s) }
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p30() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            s.port = new Port(town: 'n770')
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.addToMembers(name: 'n781', rank: 2)
            log << (s.save() != null)
            log << (d.save() != null)
            s.rank = 1
        }
        render log.toString()
    }

    def p31() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n798', rank: 1))
            d.attach()
            d.delete()
            try { Team.withTransaction { d.addToMembers(s = new Member(name: 'n807', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            c = Team.get(ids.red) ?: c
        }
        Team.withTransaction { status ->
            s.port = Port.get(ids.wick)
            c.removeFromMembers(s)
            s.port = new Port(town: 'n834')
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p32() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n845', rank: 2)
            d.discard()
        }
        log << s.port?.town
        log << c.tags?.size()
        s.team = c
        render log.toString()
    }

    def p33() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            c = Team.get(ids.red) ?: c
            c = Team.get(ids.red) ?: c
            Team.withSession { it.clear() }
        }
        log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n860', id: ids.oban])
        render log.toString()
    }

    def p34() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (c.save() != null)
            log << (s.save(flush: true) != null)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            log << c.validate()
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p35() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d = new Team(name: 'n885')
        d.addToTags(label: 'n895')
        render log.toString()
    }

    def p36() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            try { Team.withTransaction { d = new Team(name: 'n903'); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            Team.withNewTransaction { new Port(town: 'n917').save(); log << Member.count() }
            Team.withNewTransaction { new Port(town: 'n927').save(); log << Member.count() }
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            c = Team.read(ids.red) ?: c
        }
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.rank = 99
        }
        render log.toString()
    }

    def p37() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
        log << (d.save(flush: true) != null)
        s = s.merge(flush: true) ?: s
        render log.toString()
    }

    def p38() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d = new Team(name: 'n945')
        c.delete()
        s.rank = 5
        render log.toString()
    }

    def p39() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << s.port?.town
            d = d.merge() ?: d
        }
        Team.withTransaction { status ->
            log << c.tags?.size()
            d.delete(flush: true)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p40() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { s.promote() }
            s.rank = 5
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p41() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            d.delete(flush: true)
            c.removeFromMembers(s)
        }
        s.port = new Port(town: 'n1008')
        log << Team.list(sort: 'id')*.name
        render log.toString()
    }

    def p42() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 1
            s = Member.lock(ids.bob) ?: s
            Team.withSession { it.clear() }
            c = Team.read(ids.red) ?: c
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            log << d.members?.collect { it?.name }?.sort()
            c.tags?.clear()
            d.name = 'n1034'
            s = s.merge(flush: true) ?: s
        }
        render log.toString()
    }

    def p43() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n1052').save(); log << Member.count() }
            log << s.dirtyPropertyNames
        }
        render log.toString()
    }

    def p44() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.name = 'n1054'
            try { Team.withTransaction { s.team = d; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << s.port?.town
            s.promote()
        }
        Team.withTransaction { status ->
            log << (c.save() != null)
            log << c.dirtyPropertyNames
        }
        render log.toString()
    }

    def p45() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d = new Team(name: 'n1086')
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p46() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(0)
            c.delete(flush: true)
            s.team = d
        }
        render log.toString()
    }

    def p47() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            d = new Team(name: 'n1125')
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c.removeFromMembers(s)
        }
        log << Member.countByRankGreaterThan(3)
        Team.withNewTransaction { new Port(town: 'n1158').save(); log << Member.count() }
        render log.toString()
    }

    def p48() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d = d.merge() ?: d
        d = new Team(name: 'n1164')
        log << (c.save(flush: true) != null)
        Team.withTransaction { status ->
            d.delete()
            log << c.isDirty()
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p49() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << (s.save(flush: true) != null)
            s.team = c
        }
        render log.toString()
    }
}
