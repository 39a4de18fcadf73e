package demo

class From0Controller {
    def p0() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save() != null)
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1', id: ids.oban])
            c.refresh()
        }
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
            s.port = new Port(town: 'n5')
            log << Team.findByName('red')?.name
            log << c.isDirty()
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p1() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.lock(ids.ann) ?: s
            d.attach()
        }
        Team.withTransaction { status ->
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n20', id: ids.oban])
            log << s.port?.town
            s.team = d
        }
        render log.toString()
    }

    def p2() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withNewTransaction { new Port(town: 'n37').save(); log << Member.count() }
        d.name = 'n38'
        Team.withTransaction { status ->
            Team.withTransaction { s.port = null }
            log << Member.countByRankGreaterThan(2)
            s.discard()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.port = null
        }
        render log.toString()
    }

    def p3() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = null
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
        }
        Team.withTransaction { status ->
            log << d.members?.collect { it?.name }?.sort()
            s = Member.read(ids.bob) ?: s
            d = new Team(name: 'n79')
            d = d.merge(flush: true) ?: d
        }
        render log.toString()
    }

    def p4() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete(flush: true)
            d = new Team(name: 'n87')
            log << (c.save(flush: true) != null)
            s.promote()
        }
        render log.toString()
    }

    def p5() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(name: 'n102', rank: 2)
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n106', id: ids.oban])
            s.rank = 3
            log << (d.save(flush: true) != null)
        }
        render log.toString()
    }

    def p6() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n118', rank: 1))
            Team.withTransaction { s.rank = 3 }
            log << c.members?.collect { it?.name }?.sort()
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            c.addToMembers(s = new Member(name: 'n135', rank: 1))
            s.delete()
            s = Member.load(ids.bob) ?: s
        }
        render log.toString()
    }

    def p7() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << c.members?.collect { it?.name }?.sort()
            log << Team.findByName('red')?.name
        }
        render log.toString()
    }

    def p8() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.nicknames = ['n157']
            log << s.port?.town
        }
        Team.withTransaction { status ->
            try { Team.withTransaction { s.port = Port.get(ids.wick); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            d.delete(flush: true)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p9() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d.delete()
            Captain.get(ids.bob)?.stripes = 4
        }
        render log.toString()
    }

    def p10() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.delete(flush: true)
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        c.addToMembers(s = new Member(name: 'n196', rank: 1))
        render log.toString()
    }

    def p11() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            try { Team.withTransaction { d.addToMembers(s = new Member(name: 'n205', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        Captain.get(ids.bob)?.stripes = 4
        render log.toString()
    }

    def p12() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n223', rank: 2)
            Team.withSession { it.clear() }
            s.lock()
            Captain.get(ids.bob)?.stripes = 2
        }
        render log.toString()
    }

    def p13() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.collect { it?.name }?.sort()
            s.rank = 3
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            d = new Team(name: 'n257')
            log << Member.countByRankGreaterThan(1)
        }
        render log.toString()
    }

    def p14() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.removeFromMembers(s)
            c.delete(flush: true)
            s = s.merge(flush: true) ?: s
            s.nicknames = ['n276']
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p15() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withSession { it.flush() }
        s.port = new Port(town: 'n279')
        Team.withTransaction { status ->
            try { Team.withTransaction { s.removeFromNicknames('annie'); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << s.version
            c.members?.clear()
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.promote()
        }
        render log.toString()
    }

    def p16() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.addToNicknames('n325')
            c.name = 'n328'
            s.addToNicknames('n341')
            d.addToMembers(name: 'n347', rank: 2)
            s.nicknames = ['n358']
        }
        Team.withTransaction { status ->
            Team.withTransaction { c.removeFromMembers(s) }
            s.team = d
        }
        render log.toString()
    }

    def p17() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.team = c
        d.delete()
        log << (c.save(flush: true) != null)
        render log.toString()
    }

    def p18() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            log << s.port?.town
            s.team = d
            c.discard()
        }
        log << Member.countByRankGreaterThan(1)
        s.rank = 99
        log << c.validate()
        render log.toString()
    }

    def p19() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n401', id: ids.oban])
            log << Team.findByName('red')?.name
            c.members?.clear()
            Captain.get(ids.bob)?.stripes = 3
            s.delete(flush: true)
        }
        render log.toString()
    }

    def p20() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << (s.save() != null)
            c.removeFromMembers(s); d.addToMembers(s)
            s.promote()
        }
        render log.toString()
    }

    def p21() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << d.members?.collect { it?.name }?.sort()
        d = d.merge(flush: true) ?: d
        Team.withSession { it.flush() }
        Team.withTransaction { status ->
            s.rank = 1
            s.port = new Port(town: 'n445')
        }
        render log.toString()
    }

    def p22() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = c.merge(flush: true) ?: c
            s.port = null
            s.port = new Port(town: 'n461')
        }
        render log.toString()
    }

    def p23() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.executeQuery('select sum(m.rank) from Member m')
            log << (c.save(flush: true) != null)
        }
        render log.toString()
    }

    def p24() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.promote()
            c.name = 'blue'
            status.setRollbackOnly()
        }
        render log.toString()
    }
}
