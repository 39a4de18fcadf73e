package demo

class From0Controller {
    def p0() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s = s.merge(flush: true) ?: s
            Team.withSession { it.flush() }
            log << c.members?.size()
        }
        render log.toString()
    }

    def p1() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            d = new Team(name: 'n7')
            d = d.merge(flush: true) ?: d
        }
        render log.toString()
    }

    def p2() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(0)
            s = Member.read(ids.ann) ?: s
            log << c.dirtyPropertyNames
            s.rank = 5
        }
        render log.toString()
    }

    def p3() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.name = 'n23'
            Team.withTransaction { d.name = 'n34' }
            c.members?.clear()
            c.removeFromMembers(s)
        }
        Team.withTransaction { status ->
            s.removeFromNicknames('annie')
            d = d.merge() ?: d
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p4() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            log << c.members?.size()
        }
        render log.toString()
    }

    def p5() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete(flush: true)
            c.refresh()
        }
        render log.toString()
    }

    def p6() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.port = Port.load(ids.wick)
        c.removeFromMembers(s)
        log << c.version
        render log.toString()
    }

    def p7() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.isAttached()
            Team.withSession { it.clear() }
        }
        render log.toString()
    }

    def p8() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.discard()
            log << s.port?.town
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.team = d
        }
        render log.toString()
    }

    def p9() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s = Member.lock(ids.ann) ?: s
            log << Team.findByName('red')?.name
            s.promote()
            log << (s.save() != null)
        }
        render log.toString()
    }

    def p10() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n119', id: ids.oban])
            s.team = d
            log << s.port?.town
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            Team.withNewTransaction { new Port(town: 'n150').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p11() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            log << Team.findByName('red')?.name
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << (d.save(flush: true) != null)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p12() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s = Member.read(ids.bob) ?: s
            Team.withTransaction { d = new Team(name: 'n158') }
            c.profile?.motto = 'n171'
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            log << Team.list(sort: 'id')*.name
            Team.withSession { it.flush() }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p13() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.validate()
            log << s.port?.town
            c.removeFromMembers(s)
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n206', id: ids.oban])
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c.addToMembers(name: 'n212', rank: 2)
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p14() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = Team.get(ids.red) ?: c
            d.addToMembers(s = new Member(name: 'n221', rank: 1))
        }
        Team.withTransaction { status ->
            try { Team.withTransaction { s.rank = 3; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p15() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            d = d.merge() ?: d
            c = c.merge(flush: true) ?: c
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n249', id: ids.oban])
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p16() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.port = null
        c.members?.clear()
        Team.withTransaction { status ->
            log << (c.save() != null)
            c.members?.clear()
        }
        render log.toString()
    }

    def p17() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << d.isDirty()
            log << s.port?.town
            log << (d.save(flush: true) != null)
            s.nicknames = ['n289']
        }
        Team.withTransaction { status ->
            d.delete(flush: true)
            log << (c.save() != null)
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p18() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.refresh()
            log << s.port?.town
            s.delete()
            s.team = d
            log << (c.save() != null)
        }
        Team.withTransaction { status ->
            s.team = c
            log << (d.save(flush: true) != null)
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n310', id: ids.oban])
            s.refresh()
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p19() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << s.validate()
        d = new Team(name: 'n317')
        Team.withTransaction { status ->
            s.promote()
            Team.withTransaction { s.promote() }
            s.rank = 99
        }
        render log.toString()
    }

    def p20() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.size()
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p21() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            s.nicknames = ['n362']
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            d.addToMembers(s = new Member(name: 'n377', rank: 1))
        }
        log << c.members?.size()
        log << c.dirtyPropertyNames
        c = Team.get(ids.red) ?: c
        render log.toString()
    }

    def p22() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 99
            Team.withNewTransaction { new Port(town: 'n404').save(); log << Member.count() }
            d.profile = new Profile(motto: 'n411', team: d)
            Team.withSession { it.flush() }
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c = Team.read(ids.red) ?: c
            s.rank = 1
            c.members?.clear()
            s.rank = 1
        }
        render log.toString()
    }

    def p23() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n448', rank: 1))
            Team.withTransaction { c.removeFromMembers(s) }
        }
        render log.toString()
    }

    def p24() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.profile = new Profile(motto: 'n472', team: d)
            d.addToMembers(name: 'n480', rank: 2)
            c.members?.clear()
            log << s.validate()
            log << Member.countByRankGreaterThan(3)
        }
        render log.toString()
    }
}
