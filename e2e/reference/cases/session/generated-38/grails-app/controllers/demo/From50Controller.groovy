package demo

class From50Controller {
    def p50() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.tags?.size()
            log << c.tags?.size()
            log << (c.save(flush: true) != null)
        }
        render log.toString()
    }

    def p51() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.name = 'blue'
            s.port = Port.load(ids.wick)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            s.address = new Address(street: 'n1242')
            log << s.port?.town
        }
        render log.toString()
    }

    def p52() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.isDirty()
            d.addToMembers(name: 'n1247', rank: 2)
            log << c.tags?.size()
            s.address = new Address(street: 'n1260')
        }
        Team.withTransaction { status ->
            s.team = d
            s.team = c
            d = new Team(name: 'n1284')
            s.promote()
        }
        render log.toString()
    }

    def p53() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.members?.clear() }
            log << s.validate()
            Team.withSession { it.clear() }
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d.name = null
            s.delete(flush: true)
            s.rank = 1
            log << Team.list(sort: 'id')*.name
            s.discard()
        }
        render log.toString()
    }

    def p54() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.tags?.clear()
            c.members?.clear()
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p55() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 99
            log << c.validate()
        }
        render log.toString()
    }

    def p56() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << c.dirtyPropertyNames
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            s.address = new Address(street: 'n1362')
            c.delete()
            log << c.validate()
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p57() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << Team.findByName('red')?.name
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            Team.withTransaction { s.promote() }
        }
        Team.withTransaction { status ->
            s.address?.street = 'n1382'
            log << s.port?.town
        }
        render log.toString()
    }

    def p58() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete()
            log << Team.list(sort: 'id')*.name
            s.delete(flush: true)
        }
        render log.toString()
    }

    def p59() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n1390')
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            c.removeFromMembers(s)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p60() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.address = new Address(street: 'n1421')
            Team.withNewTransaction { new Port(town: 'n1431').save(); log << Member.count() }
            s.address = new Address(street: 'n1440')
            c.addToMembers(name: 'n1445', rank: 2)
            d.delete(flush: true)
        }
        Team.withTransaction { status ->
            c = Team.get(ids.red) ?: c
            d.addToTags(label: 'n1456')
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p61() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n1462', rank: 1))
            Team.withNewTransaction { new Port(town: 'n1477').save(); log << Member.count() }
            d.addToTags(Tag.findByLabel('old'))
            s.address?.street = 'n1494'
        }
        Team.withTransaction { status ->
            c.name = null
            s.team = d
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p62() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.discard()
            log << d.isDirty()
        }
        render log.toString()
    }

    def p63() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { d.addToMembers(s = new Member(name: 'n1517', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            d.addToMembers(s = new Member(name: 'n1527', rank: 1))
            log << c.members?.collect { it?.name }?.sort()
            log << c.members?.collect { it?.name }?.sort()
            s.port = null
        }
        render log.toString()
    }

    def p64() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d = new Team(name: 'n1547')
            log << c.dirtyPropertyNames
            c.name = 'n1551'
            c.attach()
            log << s.port?.town
        }
        render log.toString()
    }

    def p65() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete()
            d.addToTags(Tag.findByLabel('old'))
            s.team = c
            log << Member.executeQuery('select sum(m.rank) from Member m')
        }
        Team.withTransaction { status ->
            s.promote()
            c.members?.clear()
            log << s.port?.town
            s = Member.get(ids.bob) ?: s
        }
        render log.toString()
    }

    def p66() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            log << Team.findByName('red')?.name
            Team.withSession { it.clear() }
            c = c.merge() ?: c
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1599', id: ids.oban])
        }
        render log.toString()
    }

    def p67() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n1605')
            try { Team.withTransaction { s.team = c; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            c.removeFromMembers(s)
            c.removeFromMembers(s)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p68() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(0, [sort: 'id'])*.rank
            d = new Team(name: 'n1643')
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p69() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.members?.clear() }
            Team.withSession { it.flush() }
            Team.withTransaction { s.address?.street = 'n1665' }
            d.addToMembers(s = new Member(name: 'n1671', rank: 1))
        }
        Team.withTransaction { status ->
            c.delete()
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p70() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n1686').save(); log << Member.count() }
            log << c.members?.size()
            log << c.tags?.size()
            log << Team.findByName('red')?.name
            c.delete()
        }
        render log.toString()
    }

    def p71() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            log << c.tags?.size()
            s.port = new Port(town: 'n1699')
            d.addToMembers(name: 'n1710', rank: 2)
        }
        render log.toString()
    }

    def p72() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            c = c.merge(flush: true) ?: c
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            log << (s.save(flush: true) != null)
            log << Team.findByName('red')?.name
        }
        Team.withTransaction { status ->
            log << d.isAttached()
            c = c.merge() ?: c
        }
        render log.toString()
    }

    def p73() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << s.validate()
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c = Team.get(ids.red) ?: c
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << (s.save(flush: true) != null)
            log << c.validate()
            log << s.validate()
        }
        render log.toString()
    }

    def p74() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n1721', rank: 1))
            log << (s.save() != null)
        }
        c = Team.get(ids.red) ?: c
        log << (s.save() != null)
        s.rank = 3
        render log.toString()
    }
}
