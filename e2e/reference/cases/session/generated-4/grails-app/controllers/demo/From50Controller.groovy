package demo

class From50Controller {
    def p50() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.isDirty()
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p51() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d.discard()
            c = c.merge(flush: true) ?: c
            s.removeFromNicknames('annie')
            log << s.port?.town
            try { Team.withTransaction { d.name = 'n1388'; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p52() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            d.profile = new Profile(motto: 'n1407', team: d)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p53() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete(flush: true)
            s.discard()
            s.port = Port.load(ids.wick)
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
        }
        render log.toString()
    }

    def p54() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            d = new Team(name: 'n1445')
            d.profile = new Profile(motto: 'n1458', team: d)
        }
        Team.withTransaction { status ->
            s.rank = 1
            s.address = new Address(street: 'n1487')
            c.members?.clear()
        }
        render log.toString()
    }

    def p55() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.address = new Address(street: 'n1511')
            log << s.port?.town
        }
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            c.members?.clear()
            c.profile?.motto = 'n1543'
        }
        render log.toString()
    }

    def p56() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << c.validate()
        log << Team.list(sort: 'id')*.name
        Team.withTransaction { status ->
            log << s.isDirty()
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p57() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        render log.toString()
    }

    def p58() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            s.address = new Address(street: 'n1587')
        }
        render log.toString()
    }

    def p59() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n1591', rank: 1))
            d.addToMembers(s = new Member(name: 'n1603', rank: 1))
            Team.withTransaction { d.name = 'n1613' }
            d.profile = new Profile(motto: 'n1631', team: d)
            c.removeFromMembers(s); d.addToMembers(s)
        }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << Team.findByName('red')?.name
            Team.withNewTransaction { new Port(town: 'n1675').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p60() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c.members?.clear()
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
            c.profile?.motto = 'n1709'
        }
        Team.withTransaction { status ->
            log << c.validate()
            s.promote()
            log << d.validate()
        }
        render log.toString()
    }

    def p61() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.addToMembers(s = new Member(name: 'n1729', rank: 1))
        s.port = new Port(town: 'n1740')
        d = new Team(name: 'n1755')
        render log.toString()
    }

    def p62() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 3
            log << Member.executeQuery('select sum(m.rank) from Member m')
            try { Team.withTransaction { d.addToMembers(name: 'n1779', rank: 2); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            Team.withTransaction { c.addToMembers(s = new Member(name: 'n1791', rank: 1)) }
        }
        Team.withTransaction { status ->
            log << c.members?.collect { it?.name }?.sort()
            c = Team.get(ids.red) ?: c
            c.delete()
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p63() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << d.isAttached()
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
        }
        log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1816', id: ids.oban])
        Team.withNewTransaction { new Port(town: 'n1829').save(); log << Member.count() }
        render log.toString()
    }

    def p64() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d = new Team(name: 'n1835')
        Team.withTransaction { status ->
            c.delete(flush: true)
            s.rank = 5
        }
        render log.toString()
    }

    def p65() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = Team.read(ids.red) ?: c
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withSession { it.flush() }
        }
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
            c.profile?.motto = 'n1874'
            log << d.dirtyPropertyNames
            c.profile?.motto = 'n1886'
        }
        render log.toString()
    }

    def p66() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            d.delete()
            s.address = new Address(street: 'n1914')
            Team.withTransaction { d = new Team(name: 'n1920') }
            log << c.validate()
        }
        render log.toString()
    }

    def p67() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete(flush: true)
            log << c.isAttached()
        }
        render log.toString()
    }

    def p68() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.profile = new Profile(motto: 'n1934', team: d)
            d.addToMembers(s = new Member(name: 'n1943', rank: 1))
            log << s.isAttached()
        }
        log << Member.countByRankGreaterThan(0)
        Team.withTransaction { s.rank = 5 }
        c.members?.clear()
        render log.toString()
    }

    def p69() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.members?.collect { it?.name }?.sort()
            c = c.merge() ?: c
            c = Team.read(ids.red) ?: c
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << (d.save(flush: true) != null)
            c.delete()
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p70() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.addToMembers(name: 'n1994', rank: 2) }
            c.delete(flush: true)
            s.port = new Port(town: 'n2005')
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        Team.withTransaction { status ->
            log << d.validate()
            d.addToMembers(s = new Member(name: 'n2019', rank: 1))
            c.delete(flush: true)
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
        }
        render log.toString()
    }

    def p71() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.delete()
            c.members?.clear()
            Team.withNewTransaction { new Port(town: 'n2053').save(); log << Member.count() }
            log << (d.save() != null)
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }

    def p72() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.addToNicknames('n2074')
            s.removeFromNicknames('annie')
            s.discard()
            try { Team.withTransaction { s.nicknames = ['n2099']; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        s.nicknames = ['n2125']
        d = new Team(name: 'n2133')
        render log.toString()
    }

    def p73() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s = Member.load(ids.bob) ?: s
            s.address?.street = 'n2150'
        }
        log << d.validate()
        log << d.validate()
        c.addToMembers(s = new Member(name: 'n2155', rank: 1))
        render log.toString()
    }

    def p74() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = Team.read(ids.red) ?: c
            log << Member.executeQuery('select sum(m.rank) from Member m')
            d.profile = new Profile(motto: 'n2171', team: d)
        }
        render log.toString()
    }
}
