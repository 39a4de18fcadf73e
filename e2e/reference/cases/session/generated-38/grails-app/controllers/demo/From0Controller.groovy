package demo

class From0Controller {
    def p0() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << Member.executeQuery('select sum(m.rank) from Member m')
            s.promote()
            s.rank = 99
        }
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n24', rank: 1))
            d.addToMembers(s = new Member(name: 'n33', rank: 1))
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p1() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d.addToTags(Tag.findByLabel('old'))
            d.lock()
            d.delete()
            s = Member.get(ids.ann) ?: s
        }
        render log.toString()
    }

    def p2() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete(flush: true)
            s.team = d
            log << c.validate()
            log << d.members?.collect { it?.name }?.sort()
            c.members?.clear()
        }
        render log.toString()
    }

    def p3() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.tags?.size()
            s.delete(flush: true)
            s.team = d
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.team = d
        }
        render log.toString()
    }

    def p4() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            s.address = new Address(street: 'n102')
            log << Team.findByName('red')?.name
            c = c.merge(flush: true) ?: c
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            c.addToMembers(name: 'n108', rank: 2)
            log << Team.list(sort: 'id')*.name
            log << c.tags?.size()
            c.addToMembers(s = new Member(name: 'n117', rank: 1))
        }
        render log.toString()
    }

    def p5() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.promote()
            c = Team.get(ids.red) ?: c
            c.discard()
        }
        render log.toString()
    }

    def p6() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.load(ids.ann) ?: s
            c.addToMembers(s = new Member(name: 'n135', rank: 1))
            d = d.merge(flush: true) ?: d
            log << Team.findByName('red')?.name
            Team.withSession { it.clear() }
        }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            d = d.merge() ?: d
            c.name = 'n153'
            log << d.isDirty()
        }
        render log.toString()
    }

    def p7() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToTags(label: 'n167')
            log << Team.findByName('red')?.name
            log << d.isAttached()
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c.delete(flush: true)
            d.addToMembers(s = new Member(name: 'n175', rank: 1))
            c = Team.read(ids.red) ?: c
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p8() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s) }
            Team.withNewTransaction { new Port(town: 'n200').save(); log << Member.count() }
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            Team.withSession { it.clear() }
        }
        render log.toString()
    }

    def p9() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << (c.save(flush: true) != null)
            s.team = c
        }
        render log.toString()
    }

    def p10() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.name = 'n222'
            log << c.tags?.size()
            s.promote()
            d.addToTags(Tag.findByLabel('old'))
        }
        Team.withSession { it.flush() }
        d = new Team(name: 'n253')
        render log.toString()
    }

    def p11() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.delete()
        log << Member.executeQuery('select sum(m.rank) from Member m')
        c.removeFromMembers(s)
        c.removeFromMembers(s); d.addToMembers(s)
        Team.withTransaction { c.removeFromMembers(s) }
        log << c.tags?.size()
        render log.toString()
    }

    def p12() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 3
            log << s.validate()
            c.lock()
        }
        Team.withTransaction { status ->
            d.attach()
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p13() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            Team.withNewTransaction { new Port(town: 'n313').save(); log << Member.count() }
            log << c.validate()
            c.name = 'n314'
        }
        log << d.isDirty()
        s.address = new Address(street: 'n331')
        c = Team.read(ids.red) ?: c
        render log.toString()
    }

    def p14() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.discard()
        render log.toString()
    }

    def p15() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = Port.load(ids.wick)
            s.team = c
        }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            try { Team.withTransaction { c.removeFromMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            d.discard()
        }
        render log.toString()
    }

    def p16() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { d = new Team(name: 'n375') }
            d = d.merge() ?: d
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s = Member.get(ids.bob) ?: s
            try { Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p17() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 1
            s = s.merge(flush: true) ?: s
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n399', id: ids.oban])
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << (c.save() != null)
            c.members?.clear()
            Team.withSession { it.flush() }
            s.rank = 3
            s.address = new Address(street: 'n428')
        }
        render log.toString()
    }

    def p18() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << s.port?.town
        }
        render log.toString()
    }

    def p19() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.refresh()
            s.promote()
            log << (d.save() != null)
            log << c.version
            Team.withSession { it.clear() }
        }
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n449', id: ids.oban])
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p20() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.validate()
            c.addToMembers(s = new Member(name: 'n453', rank: 1))
            c = Team.get(ids.red) ?: c
            log << (c.save(flush: true) != null)
            d = d.merge() ?: d
        }
        Team.withTransaction { status ->
            s.attach()
            d = new Team(name: 'n464')
        }
        render log.toString()
    }

    def p21() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << c.isDirty()
            d.refresh()
            Team.withTransaction { c.addToMembers(name: 'n472', rank: 2) }
            log << c.isAttached()
            c = Team.get(ids.red) ?: c
        }
        Team.withTransaction { status ->
            log << c.members?.size()
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p22() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            log << d.validate()
            log << (s.save() != null)
            log << c.tags?.size()
        }
        render log.toString()
    }

    def p23() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.address?.street = 'n485'
            Team.withTransaction { d = new Team(name: 'n492') }
            log << d.dirtyPropertyNames
            c.removeFromMembers(s)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            s.delete(flush: true)
            d = new Team(name: 'n521')
            log << (c.save(flush: true) != null)
        }
        render log.toString()
    }

    def p24() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d.discard()
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
            log << c.tags?.size()
            Team.withSession { it.flush() }
        }
        Team.withTransaction { status ->
            c = Team.read(ids.red) ?: c
            c.name = null
            s.promote()
            s.attach()
            s.port = new Port(town: 'n546')
        }
        render log.toString()
    }
}
