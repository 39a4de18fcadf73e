package demo

class From25Controller {
    def p25() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (s.save(flush: true) != null)
        s.promote()
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n495', rank: 1))
            c.removeFromMembers(s); d.addToMembers(s)
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }

    def p26() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.delete(flush: true)
        }
        Team.withTransaction { status ->
            log << (s.save() != null)
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p27() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(1)
            s.rank = 1
            Team.withNewTransaction { new Port(town: 'n542').save(); log << Member.count() }
            c.name = 'n544'
            c.addToMembers(s = new Member(name: 'n554', rank: 1))
        }
        render log.toString()
    }

    def p28() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n563', rank: 2)
            Team.withSession { it.flush() }
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p29() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n578', rank: 1))
            s.rank = 3
            d = new Team(name: 'n596')
            s.port = Port.get(ids.wick)
            s.rank = 3
        }
        c = c.merge() ?: c
        log << d.version
        s.port = Port.get(ids.wick)
        render log.toString()
    }

    def p30() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete()
            Team.withTransaction { c.removeFromMembers(s) }
        }
        Team.withTransaction { status ->
            c = c.merge() ?: c
            c.addToMembers(s = new Member(name: 'n635', rank: 1))
            c.members?.clear()
            s.port = null
        }
        render log.toString()
    }

    def p31() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            try { Team.withTransaction { c.addToMembers(s = new Member(name: 'n659', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            try { Team.withTransaction { s.rank = 99; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.addToNicknames('n682')
            c.name = 'n685'
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            d.addToMembers(s = new Member(name: 'n704', rank: 1))
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p32() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p33() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c = Team.get(ids.red) ?: c
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p34() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.name = 'n738'
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p35() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save(flush: true) != null)
            log << (c.save(flush: true) != null)
            s.promote()
            Team.withTransaction { c.removeFromMembers(s) }
            d = new Team(name: 'n776')
        }
        Team.withTransaction { status ->
            c.name = 'n780'
            log << Member.executeQuery('select sum(m.rank) from Member m')
            d.name = 'n789'
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p36() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            c = Team.read(ids.red) ?: c
            s.refresh()
        }
        Team.withTransaction { status ->
            d.name = 'n804'
            log << Team.list(sort: 'id')*.name
            log << Member.executeQuery('select sum(m.rank) from Member m')
        }
        render log.toString()
    }

    def p37() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d.refresh()
        log << d.members?.collect { it?.name }?.sort()
        s.discard()
        render log.toString()
    }

    def p38() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.members?.clear()
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n822', id: ids.oban])
            s.rank = 3
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            c = c.merge() ?: c
            log << s.port?.town
            c.addToMembers(s = new Member(name: 'n852', rank: 1))
            log << s.validate()
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p39() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << c.validate()
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p40() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << (s.save() != null)
            c.members?.clear()
            d.delete()
        }
        s.port = null
        render log.toString()
    }

    def p41() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n902', rank: 1))
            s.port = null
            log << s.port?.town
            s.team = d
            d = d.merge() ?: d
        }
        render log.toString()
    }

    def p42() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = Team.read(ids.red) ?: c
            c.members?.clear()
            log << (s.save() != null)
            c.addToMembers(name: 'n935', rank: 2)
        }
        render log.toString()
    }

    def p43() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            log << c.members?.collect { it?.name }?.sort()
            log << c.validate()
            d.addToMembers(name: 'n944', rank: 2)
        }
        Team.withTransaction { status ->
            log << (d.save() != null)
            log << s.port?.town
            log << Member.executeQuery('select sum(m.rank) from Member m')
        }
        render log.toString()
    }

    def p44() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.port = null
            s.rank = 1
        }
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            c.removeFromMembers(s); d.addToMembers(s)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.promote()
            log << Member.countByRankGreaterThan(2)
        }
        render log.toString()
    }

    def p45() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            s.addToNicknames('n998')
            c.addToMembers(name: 'n1004', rank: 2)
        }
        render log.toString()
    }

    def p46() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save() != null)
            c.members?.clear()
        }
        Team.withTransaction { status ->
            s.port = Port.load(ids.wick)
            log << d.isAttached()
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p47() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1041', id: ids.oban])
            c.addToMembers(s = new Member(name: 'n1045', rank: 1))
            c = Team.get(ids.red) ?: c
        }
        Team.withTransaction { status ->
            log << s.port?.town
            c.addToMembers(s = new Member(name: 'n1053', rank: 1))
            log << Team.list(sort: 'id')*.name
            Team.withNewTransaction { new Port(town: 'n1067').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p48() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete(flush: true)
            log << c.validate()
        }
        render log.toString()
    }

    def p49() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s.promote()
            c.removeFromMembers(s)
        }
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            c.removeFromMembers(s)
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            d = new Team(name: 'n1115')
        }
        render log.toString()
    }
}
