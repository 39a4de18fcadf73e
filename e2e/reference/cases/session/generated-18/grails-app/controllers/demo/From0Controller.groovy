package demo

class From0Controller {
    def p0() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s = s.merge(flush: true) ?: s
            d.addToTags(Tag.findByLabel('old'))
            Team.withNewTransaction { new Port(town: 'n20').save(); log << Member.count() }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p1() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            d.addToMembers(s = new Member(name: 'n43', rank: 1))
            Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s) }
            log << d.validate()
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            c.members?.clear()
            d.attach()
            s.discard()
            c.removeFromMembers(s); d.addToMembers(s)
            log << c.tags?.size()
        }
        render log.toString()
    }

    def p2() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete(flush: true)
            d = new Team(name: 'n92')
            log << Member.countByRankGreaterThan(2)
            c.removeFromMembers(s); d.addToMembers(s)
        }
        Team.withTransaction { status ->
            c.profile?.motto = 'n114'
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n115', id: ids.oban])
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p3() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = new Port(town: 'n118')
            log << Team.findByName('red')?.name
            log << (d.save(flush: true) != null)
            log << c.tags?.size()
        }
        Team.withTransaction { status ->
            s.rank = 3
            s.promote()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            c.addToMembers(name: 'n149', rank: 2)
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p4() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            s.port = null
            Team.withSession { it.flush() }
        }
        Team.withTransaction { status ->
            c.addToMembers(name: 'n167', rank: 2)
            d = new Team(name: 'n177')
            d.profile = new Profile(motto: 'n188', team: d)
        }
        render log.toString()
    }

    def p5() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.profile?.motto = 'n198'
            c.removeFromMembers(s); d.addToMembers(s)
        }
        Team.withTransaction { status ->
            log << (c.save() != null)
            c.removeFromMembers(s); d.addToMembers(s)
            c.removeFromMembers(s)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p6() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            d.delete()
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }

    def p7() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s = Member.get(ids.bob) ?: s
        log << (d.save() != null)
        Team.withTransaction { status ->
            Team.withTransaction { s.port = Port.get(ids.wick) }
            log << (c.save() != null)
        }
        render log.toString()
    }

    def p8() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = null
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            d.addToTags(Tag.findByLabel('old'))
            c.profile?.motto = 'n282'
            c.tags?.clear()
            log << c.members?.collect { it?.name }?.sort()
        }
        render log.toString()
    }

    def p9() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = s.merge(flush: true) ?: s
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            s.team = d
            c.removeFromMembers(s)
            Team.withTransaction { c.removeFromMembers(s) }
        }
        render log.toString()
    }

    def p10() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            Team.withSession { it.clear() }
            c.addToTags(label: 'n336')
            s.rank = 1
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p11() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.attach()
            c.tags?.clear()
        }
        Team.withTransaction { status ->
            s.port = Port.load(ids.wick)
            try { Team.withTransaction { s.team = d; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            Team.withSession { it.clear() }
            log << c.members?.size()
        }
        render log.toString()
    }

    def p12() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.addToMembers(s = new Member(name: 'n379', rank: 1))
        log << s.isAttached()
        render log.toString()
    }

    def p13() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            c.removeFromMembers(s)
            log << d.validate()
        }
        log << s.port?.town
        log << Team.findByName('red')?.name
        c.addToTags(label: 'n402')
        render log.toString()
    }

    def p14() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            c.members?.clear()
            c.removeFromMembers(s)
        }
        log << c.validate()
        render log.toString()
    }

    def p15() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
            d.discard()
        }
        render log.toString()
    }

    def p16() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = c.merge() ?: c
            log << s.port?.town
            d = new Team(name: 'n430')
            c.profile?.motto = 'n442'
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d = new Team(name: 'n448')
            c.addToMembers(s = new Member(name: 'n455', rank: 1))
            log << (d.save(flush: true) != null)
            s.team = d
        }
        render log.toString()
    }

    def p17() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            log << d.validate()
            s.promote()
            log << c.members?.collect { it?.name }?.sort()
            c.tags?.clear()
        }
        render log.toString()
    }

    def p18() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (c.save() != null)
            log << s.port?.town
            s.rank = 99
            log << Team.findByName('red')?.name
        }
        c.addToMembers(name: 'n503', rank: 2)
        render log.toString()
    }

    def p19() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save() != null)
            d.profile = new Profile(motto: 'n515', team: d)
            Team.withNewTransaction { new Port(town: 'n526').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p20() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete()
            s.team = c
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            Team.withNewTransaction { new Port(town: 'n555').save(); log << Member.count() }
            c.removeFromMembers(s); d.addToMembers(s)
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            c = Team.get(ids.red) ?: c
            Team.withTransaction { c.members?.clear() }
            s.rank = 5
            s.team = d
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p21() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            d = d.merge() ?: d
            s.lock()
        }
        render log.toString()
    }

    def p22() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            try { Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p23() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.members?.collect { it?.name }?.sort()
            d.attach()
            log << Team.findByName('red')?.name
            d = new Team(name: 'n621')
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        c.removeFromMembers(s); d.addToMembers(s)
        render log.toString()
    }

    def p24() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << c.tags?.size()
            log << Member.countByRankGreaterThan(3)
            d.lock()
            c.attach()
            log << (d.save(flush: true) != null)
        }
        render log.toString()
    }
}
