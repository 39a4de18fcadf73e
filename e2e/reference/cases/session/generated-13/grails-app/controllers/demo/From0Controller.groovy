package demo

class From0Controller {
    def p0() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Captain.get(ids.bob)?.stripes = 2
            Team.withNewTransaction { new Port(town: 'n19').save(); log << Member.count() }
            d.addToMembers(s = new Member(name: 'n23', rank: 1))
            log << d.validate()
            d.addToMembers(name: 'n33', rank: 2)
        }
        Team.withTransaction { status ->
            s.rank = 3
            log << s.validate()
            try { Team.withTransaction { d.profile = new Profile(motto: 'n54', team: d); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p1() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.isDirty()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.refresh()
        }
        Team.withTransaction { status ->
            log << c.tags?.size()
            c.removeFromMembers(s)
            c = Team.get(ids.red) ?: c
        }
        render log.toString()
    }

    def p2() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 5
            d.delete()
            d.delete()
            Team.withNewTransaction { new Port(town: 'n85').save(); log << Member.count() }
        }
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            log << c.tags?.size()
            s.port = Port.get(ids.wick)
            s = Member.read(ids.bob) ?: s
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p3() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << c.tags?.size()
        c = c.merge(flush: true) ?: c
        render log.toString()
    }

    def p4() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = null
            c.removeFromMembers(s); d.addToMembers(s)
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p5() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.members?.clear() }
            log << Member.countByRankGreaterThan(0)
            Team.withNewTransaction { new Port(town: 'n145').save(); log << Member.count() }
        }
        Team.withTransaction { status ->
            c = Team.get(ids.red) ?: c
            log << c.tags?.size()
            d = new Team(name: 'n151')
            log << c.tags?.size()
            log << d.validate()
        }
        render log.toString()
    }

    def p6() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Member.countByRankGreaterThan(2)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << c.tags?.size()
            Team.withNewTransaction { new Port(town: 'n165').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p7() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (c.save(flush: true) != null)
        d.profile = new Profile(motto: 'n173', team: d)
        Team.withTransaction { status ->
            c.members?.clear()
            log << (c.save() != null)
            Captain.get(ids.bob)?.stripes = 4
        }
        render log.toString()
    }

    def p8() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.name = 'n193'
            d.addToTags(label: 'n208')
            c.members?.clear()
            log << c.members?.size()
            c.name = 'n221'
        }
        render log.toString()
    }

    def p9() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s.promote()
            d.attach()
            d.name = 'blue'
            Team.withNewTransaction { new Port(town: 'n266').save(); log << Member.count() }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p10() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.team = c
            log << s.validate()
            c = Team.get(ids.red) ?: c
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
        }
        render log.toString()
    }

    def p11() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d.discard()
            d = new Team(name: 'n282')
        }
        d.addToMembers(s = new Member(name: 'n289', rank: 1))
        render log.toString()
    }

    def p12() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.addToMembers(s = new Member(name: 'n298', rank: 1))
        d.addToMembers(s = new Member(name: 'n307', rank: 1))
        render log.toString()
    }

    def p13() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            log << d.members?.size()
            log << s.validate()
            log << c.members?.size()
        }
        Team.withTransaction { status ->
            c.addToMembers(name: 'n326', rank: 2)
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
            c.refresh()
        }
        render log.toString()
    }

    def p14() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            Team.withTransaction { c.members?.clear() }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Captain.get(ids.bob)?.stripes = 3
        d.addToMembers(name: 'n366', rank: 2)
        render log.toString()
    }

    def p15() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.executeQuery('select sum(m.rank) from Member m')
            s.port = Port.load(ids.wick)
            log << d.members?.collect { it?.name }?.sort()
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            s = Member.get(ids.bob) ?: s
            log << Member.where { rank > 0 }.list(sort: 'id')*.name
            s.team = d
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p16() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            log << c.members?.size()
        }
        render log.toString()
    }

    def p17() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Captain.get(ids.bob)?.stripes = 2
            c.profile?.motto = 'n417'
        }
        Team.withTransaction { status ->
            log << s.port?.town
            s = Member.lock(ids.ann) ?: s
            c.addToTags(label: 'n424')
        }
        render log.toString()
    }

    def p18() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.executeQuery('select sum(m.rank) from Member m')
            log << (c.save(flush: true) != null)
            s.rank = 5
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p19() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.discard()
            log << c.members?.collect { it?.name }?.sort()
            c.removeFromMembers(s)
            c = Team.get(ids.red) ?: c
            s.team = c
        }
        render log.toString()
    }

    def p20() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.removeFromMembers(s) }
            log << (d.save(flush: true) != null)
            c.removeFromMembers(s)
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            log << c.tags?.size()
        }
        render log.toString()
    }

    def p21() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            s.delete(flush: true)
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n510').save(); log << Member.count() }
            c = Team.get(ids.red) ?: c
        }
        render log.toString()
    }

    def p22() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.profile?.motto = 'n519'
        render log.toString()
    }

    def p23() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Member.findAllByRankLessThanEquals(0, [sort: 'id'])*.rank
        log << (d.save(flush: true) != null)
        c.addToMembers(s = new Member(name: 'n524', rank: 1))
        render log.toString()
    }

    def p24() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete()
            c.delete(flush: true)
            log << Team.list(sort: 'id')*.name
            s.promote()
            Team.withNewTransaction { new Port(town: 'n549').save(); log << Member.count() }
        }
        s = Member.load(ids.ann) ?: s
        render log.toString()
    }
}
