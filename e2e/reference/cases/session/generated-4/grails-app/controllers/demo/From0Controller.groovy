package demo

class From0Controller {
    def p0() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        log << s.port?.town
        render log.toString()
    }

    def p1() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.read(ids.bob) ?: s
            s.promote()
        }
        Team.withTransaction { status ->
            d.delete()
            try { Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }

    def p2() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            c.removeFromMembers(s)
            s.removeFromNicknames('annie')
        }
        render log.toString()
    }

    def p3() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = null
            Team.withNewTransaction { new Port(town: 'n113').save(); log << Member.count() }
            c.removeFromMembers(s)
            log << d.members?.collect { it?.name }?.sort()
            log << s.validate()
        }
        render log.toString()
    }

    def p4() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << s.port?.town
            s.nicknames = ['n135']
            c.profile?.motto = 'n145'
        }
        render log.toString()
    }

    def p5() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n153', rank: 1))
            log << c.validate()
            log << d.validate()
            c = c.merge(flush: true) ?: c
            c.delete(flush: true)
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            Team.withSession { it.flush() }
            s.promote()
        }
        render log.toString()
    }

    def p6() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete(flush: true)
            log << c.dirtyPropertyNames
            Team.withNewTransaction { new Port(town: 'n186').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p7() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            log << (d.save(flush: true) != null)
            s.promote()
            Team.withTransaction { d.addToMembers(s = new Member(name: 'n202', rank: 1)) }
            d = d.merge() ?: d
        }
        render log.toString()
    }

    def p8() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (c.save() != null)
        log << Team.list(sort: 'id')*.name
        Team.withTransaction { status ->
            log << (c.save() != null)
            s.refresh()
            c = Team.read(ids.red) ?: c
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p9() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << Team.list(sort: 'id')*.name
            c = Team.get(ids.red) ?: c
            Team.withSession { it.flush() }
            c = Team.get(ids.red) ?: c
            log << d.validate()
        }
        d = new Team(name: 'n220')
        render log.toString()
    }

    def p10() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.members?.size()
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p11() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
            log << s.validate()
            s.removeFromNicknames('annie')
            d = new Team(name: 'n245')
            log << d.members?.collect { it?.name }?.sort()
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p12() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            d.addToMembers(name: 'n268', rank: 2)
            Team.withNewTransaction { new Port(town: 'n288').save(); log << Member.count() }
            s.attach()
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            s = s.merge() ?: s
            d.addToMembers(name: 'n293', rank: 2)
            log << (d.save(flush: true) != null)
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p13() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.addToMembers(name: 'n317', rank: 2)
        Team.withSession { it.clear() }
        render log.toString()
    }

    def p14() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c.removeFromMembers(s); d.addToMembers(s)
            s.lock()
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.promote()
            s.promote()
            Team.withNewTransaction { new Port(town: 'n373').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p15() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.read(ids.bob) ?: s
            d = new Team(name: 'n379')
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p16() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (c.save() != null)
        s.port = null
        render log.toString()
    }

    def p17() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.collect { it?.name }?.sort()
            c.removeFromMembers(s); d.addToMembers(s)
            d.profile = new Profile(motto: 'n429', team: d)
            s.address = new Address(street: 'n446')
        }
        Team.withTransaction { status ->
            s.rank = 3
            log << c.members?.size()
            s = s.merge(flush: true) ?: s
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }

    def p18() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << (s.save(flush: true) != null)
            Team.withSession { it.clear() }
        }
        render log.toString()
    }

    def p19() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            try { Team.withTransaction { c.removeFromMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c.profile?.motto = 'n492'
            c = Team.get(ids.red) ?: c
            log << c.isDirty()
        }
        render log.toString()
    }

    def p20() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(3)
            log << (d.save(flush: true) != null)
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p21() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.removeFromMembers(s); d.addToMembers(s)
        render log.toString()
    }

    def p22() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            s.address = new Address(street: 'n521')
            log << c.validate()
            d = new Team(name: 'n527')
            c.addToMembers(s = new Member(name: 'n537', rank: 1))
        }
        render log.toString()
    }

    def p23() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = Team.read(ids.red) ?: c
            log << (d.save() != null)
            s.promote()
            c.addToMembers(s = new Member(name: 'n561', rank: 1))
        }
        render log.toString()
    }

    def p24() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete(flush: true)
            c.members?.clear()
        }
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            c = c.merge(flush: true) ?: c
        }
        render log.toString()
    }
}
