package demo

class From25Controller {
    def p25() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.port = new Port(town: 'n585')
        render log.toString()
    }

    def p26() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            d.addToMembers(name: 'n611', rank: 2)
        }
        Team.withTransaction { status ->
            s.port = new Port(town: 'n621')
            d.addToMembers(s = new Member(name: 'n634', rank: 1))
            s.address = new Address(street: 'n654')
            d.attach()
        }
        render log.toString()
    }

    def p27() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            d = d.merge() ?: d
        }
        Team.withTransaction { status ->
            c.members?.clear()
            c = Team.get(ids.red) ?: c
        }
        render log.toString()
    }

    def p28() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << Member.countByRankGreaterThan(0)
            log << d.version
            s.port = Port.load(ids.wick)
        }
        Team.withTransaction { status ->
            s.port = Port.get(ids.wick)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p29() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.address = new Address(street: 'n729')
            s.rank = 3
            c.removeFromMembers(s); d.addToMembers(s)
            d.profile = new Profile(motto: 'n760', team: d)
        }
        render log.toString()
    }

    def p30() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(name: 'n770', rank: 2)
            c = Team.get(ids.red) ?: c
            s.promote()
            log << (c.save(flush: true) != null)
            s.port = new Port(town: 'n792')
        }
        render log.toString()
    }

    def p31() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << s.port?.town
        c.members?.clear()
        Team.withTransaction { status ->
            c.members?.clear()
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p32() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = Team.get(ids.red) ?: c
            s.rank = 99
            s.port = null
            s.rank = 1
            c.profile?.motto = 'n869'
        }
        render log.toString()
    }

    def p33() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.port = new Port(town: 'n876')
            c.removeFromMembers(s)
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p34() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.name = 'blue'
            d.delete(flush: true)
            log << d.members?.collect { it?.name }?.sort()
        }
        log << (s.save() != null)
        try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        render log.toString()
    }

    def p35() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            c = c.merge() ?: c
            Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s) }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p36() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.address = new Address(street: 'n973')
            log << (s.save(flush: true) != null)
            log << Member.where { rank > 0 }.list(sort: 'id')*.name
            d.addToMembers(s = new Member(name: 'n978', rank: 1))
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            s = Member.lock(ids.ann) ?: s
            s.address?.street = 'n1010'
            s.address = new Address(street: 'n1023')
        }
        render log.toString()
    }

    def p37() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.members?.size()
            c.refresh()
            c.name = 'blue'
        }
        Team.withTransaction { status ->
            log << s.port?.town
            c = Team.get(ids.red) ?: c
            c.addToMembers(name: 'n1040', rank: 2)
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p38() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.collect { it?.name }?.sort()
            try { Team.withTransaction { s.nicknames = ['n1069']; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            c.removeFromMembers(s)
            log << c.validate()
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            Team.withSession { it.clear() }
            c.addToMembers(name: 'n1101', rank: 2)
            Team.withTransaction { c.members?.clear() }
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1122', id: ids.oban])
        }
        render log.toString()
    }

    def p39() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.get(ids.bob) ?: s
            c.discard()
        }
        Team.withTransaction { status ->
            s.promote()
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p40() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withSession { it.flush() }
        render log.toString()
    }

    def p41() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.validate()
            d = new Team(name: 'n1141')
            d = new Team(name: 'n1153')
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            s.address = new Address(street: 'n1171')
            c.delete(flush: true)
            d.profile = new Profile(motto: 'n1178', team: d)
        }
        render log.toString()
    }

    def p42() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.delete()
        c = Team.get(ids.red) ?: c
        d.addToMembers(s = new Member(name: 'n1187', rank: 1))
        Team.withTransaction { status ->
            d = new Team(name: 'n1201')
            d.addToMembers(s = new Member(name: 'n1211', rank: 1))
        }
        render log.toString()
    }

    def p43() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c.discard()
            s = Member.load(ids.ann) ?: s
        }
        d = d.merge() ?: d
        render log.toString()
    }

    def p44() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            Team.withNewTransaction { new Port(town: 'n1284').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p45() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Team.list(sort: 'id')*.name
        c.removeFromMembers(s)
        log << Member.countByRankGreaterThan(0)
        render log.toString()
    }

    def p46() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c = Team.read(ids.red) ?: c
        log << d.validate()
        Team.withTransaction { status ->
            d.refresh()
            d = new Team(name: 'n1304')
            log << c.isDirty()
            c.removeFromMembers(s); d.addToMembers(s)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p47() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n1326', rank: 1))
            s = Member.load(ids.bob) ?: s
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p48() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.lock()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            try { Team.withTransaction { d.addToMembers(s = new Member(name: 'n1339', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << (c.save() != null)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p49() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            c = Team.read(ids.red) ?: c
            log << Member.executeQuery('select sum(m.rank) from Member m')
            s.nicknames = ['n1372']
        }
        render log.toString()
    }
}
