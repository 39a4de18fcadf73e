package demo

class From25Controller {
    def p25() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.addToTags(label: 'n556')
        d = new Team(name: 'n564')
        c.removeFromMembers(s)
        Team.withTransaction { status ->
            d.name = 'n577'
            c.removeFromMembers(s); d.addToMembers(s)
            log << (s.save() != null)
            c.members?.clear()
            c = c.merge() ?: c
        }
        render log.toString()
    }

    def p26() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s.port = null
        }
        log << c.isDirty()
        s = Member.lock(ids.ann) ?: s
        c.members?.clear()
        render log.toString()
    }

    def p27() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = Port.get(ids.wick)
            Captain.get(ids.bob)?.stripes = 2
        }
        Team.withTransaction { status ->
            log << (s.save() != null)
            log << c.validate()
        }
        render log.toString()
    }

    def p28() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.validate()
            log << (d.save() != null)
            c = Team.read(ids.red) ?: c
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
        }
        Team.withTransaction { status ->
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c = Team.read(ids.red) ?: c
            d.addToTags(Tag.findByLabel('old'))
        }
        render log.toString()
    }

    def p29() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save(flush: true) != null)
            Captain.get(ids.bob)?.stripes = 2
            d.profile = new Profile(motto: 'n697', team: d)
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << d.version
            c.addToMembers(s = new Member(name: 'n702', rank: 1))
            c.removeFromMembers(s)
            log << c.tags?.size()
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p30() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            Captain.get(ids.bob)?.stripes = 3
            c.profile?.motto = 'n754'
        }
        Team.withTransaction { status ->
            s.team = d
            Team.withSession { it.flush() }
            c.discard()
        }
        render log.toString()
    }

    def p31() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            log << c.tags?.size()
            c.addToMembers(name: 'n777', rank: 2)
            Team.withSession { it.flush() }
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p32() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = c.merge() ?: c
            log << Member.executeQuery('select sum(m.rank) from Member m')
            Captain.get(ids.bob)?.stripes = 2
            log << (c.save() != null)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p33() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.version
            c.removeFromMembers(s)
            log << (s.save() != null)
            log << (s.save() != null)
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            s.team = c
            Team.withNewTransaction { new Port(town: 'n828').save(); log << Member.count() }
            c = c.merge() ?: c
        }
        render log.toString()
    }

    def p34() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Captain.get(ids.bob)?.stripes = 4
            d.addToTags(Tag.findByLabel('old'))
            log << c.dirtyPropertyNames
            log << c.tags?.size()
            s.promote()
        }
        Team.withTransaction { status ->
            s.promote()
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p35() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.validate()
            s.delete()
            c = Team.get(ids.red) ?: c
            log << (s.save() != null)
            log << Team.findByName('red')?.name
        }
        render log.toString()
    }

    def p36() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            s.team = c
        }
        Team.withTransaction { status ->
            c.members?.clear()
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p37() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            log << s.validate()
            log << s.isDirty()
            log << (c.save() != null)
        }
        render log.toString()
    }

    def p38() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.collect { it?.name }?.sort()
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            log << (d.save(flush: true) != null)
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c.tags?.clear()
            c.removeFromMembers(s); d.addToMembers(s)
            s.rank = 3
        }
        render log.toString()
    }

    def p39() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.rank = 99
            log << Team.findByName('red')?.name
            s = Member.read(ids.ann) ?: s
        }
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s = s.merge(flush: true) ?: s
        }
        render log.toString()
    }

    def p40() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save() != null)
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c.addToMembers(name: 'n939', rank: 2)
            d.addToMembers(s = new Member(name: 'n947', rank: 1))
            c.name = 'blue'
        }
        Team.withTransaction { status ->
            d.profile = new Profile(motto: 'n969', team: d)
            log << (s.save(flush: true) != null)
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p41() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.discard()
            c.removeFromMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c.discard()
            d = new Team(name: 'n996')
        }
        render log.toString()
    }

    def p42() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save(flush: true) != null)
            c = Team.read(ids.red) ?: c
            d.addToMembers(s = new Member(name: 'n1003', rank: 1))
        }
        Team.withTransaction { status ->
            log << s.port?.town
            Captain.get(ids.bob)?.stripes = 3
            log << d.members?.size()
            s = s.merge(flush: true) ?: s
            s = s.merge(flush: true) ?: s
        }
        render log.toString()
    }

    def p43() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n1022', rank: 2)
            log << c.tags?.size()
            c.addToMembers(s = new Member(name: 'n1030', rank: 1))
            Captain.get(ids.bob)?.stripes = 3
            log << (s.save(flush: true) != null)
        }
        Team.withTransaction { status ->
            log << (s.save(flush: true) != null)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p44() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s = Member.lock(ids.ann) ?: s
            log << (d.save() != null)
            log << (s.save(flush: true) != null)
            Team.withSession { it.flush() }
            s.team = c
        }
        log << s.validate()
        Captain.get(ids.bob)?.stripes = 2
        render log.toString()
    }

    def p45() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Member.executeQuery('select sum(m.rank) from Member m')
        Captain.get(ids.bob)?.stripes = 4
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        Team.withTransaction { status ->
            d.name = 'n1094'
            Team.withTransaction { Captain.get(ids.bob)?.stripes = 3 }
        }
        render log.toString()
    }

    def p46() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 3
            d = new Team(name: 'n1126')
            s.port = new Port(town: 'n1132')
            log << (s.save(flush: true) != null)
            Team.withNewTransaction { new Port(town: 'n1148').save(); log << Member.count() }
        }
        Team.withTransaction { status ->
            log << (d.save() != null)
            c.addToMembers(name: 'n1153', rank: 2)
            log << Member.executeQuery('select sum(m.rank) from Member m')
            d = new Team(name: 'n1164')
        }
        render log.toString()
    }

    def p47() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save() != null)
            c.delete()
        }
        render log.toString()
    }

    def p48() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            c.discard()
        }
        render log.toString()
    }

    def p49() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete(flush: true)
            d.addToMembers(name: 'n1181', rank: 2)
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(2)
            log << s.version
            d.addToMembers(s = new Member(name: 'n1190', rank: 1))
            c = Team.get(ids.red) ?: c
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1196', id: ids.oban])
        }
        render log.toString()
    }
}
