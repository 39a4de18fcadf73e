package demo

class From50Controller {
    def p50() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << Member.where { rank > 0 }.list(sort: 'id')*.name
            Team.withTransaction { s.port = null }
            d = new Team(name: 'n1141')
            s = Member.read(ids.ann) ?: s
            s.delete()
        }
        render log.toString()
    }

    def p51() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.isAttached()
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
        }
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n1151', rank: 1))
            log << (c.save(flush: true) != null)
            Team.withSession { it.clear() }
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p52() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.countByRankGreaterThan(2)
            s.team = c
            s.port = new Port(town: 'n1181')
        }
        Team.withTransaction { status ->
            c.delete(flush: true)
            c = Team.get(ids.red) ?: c
        }
        render log.toString()
    }

    def p53() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            Team.withTransaction { c.name = 'blue' }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            log << (c.save(flush: true) != null)
            log << Member.executeQuery('select sum(m.rank) from Member m')
        }
        Team.withTransaction { status ->
            s.port = new Port(town: 'n1215')
            s.delete()
        }
        render log.toString()
    }

    def p54() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n1233').save(); log << Member.count() }
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
        }
        Team.withTransaction { status ->
            s.port = new Port(town: 'n1237')
            d.name = 'blue'
            log << Member.countByRankGreaterThan(0)
        }
        render log.toString()
    }

    def p55() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            s.removeFromNicknames('annie')
            c.name = null
            c.removeFromMembers(s)
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p56() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n1301')
            c.name = null
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.rank = 1
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            d = d.merge(flush: true) ?: d
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1327', id: ids.oban])
        }
        render log.toString()
    }

    def p57() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.team = d
            log << Team.list(sort: 'id')*.name
            log << (s.save(flush: true) != null)
            status.setRollbackOnly()
        }
        log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
        c.removeFromMembers(s)
        Team.withTransaction { c.profile?.motto = 'n1357' }
        render log.toString()
    }

    def p58() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.port = Port.get(ids.wick)
            d = new Team(name: 'n1376')
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            s = Member.load(ids.ann) ?: s
            c.removeFromMembers(s); d.addToMembers(s)
            log << (c.save(flush: true) != null)
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1402', id: ids.oban])
        }
        render log.toString()
    }

    def p59() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(name: 'n1407', rank: 2)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p60() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 5
            s.addToNicknames('n1453')
            log << d.validate()
        }
        Team.withTransaction { status ->
            log << (d.save(flush: true) != null)
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
            log << (s.save(flush: true) != null)
            c = Team.read(ids.red) ?: c
            s.promote()
        }
        render log.toString()
    }

    def p61() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << (s.save(flush: true) != null)
        d.discard()
        Team.withTransaction { status ->
            s.team = d
            try { Team.withTransaction { c.name = 'blue'; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            Team.withTransaction { c.addToMembers(s = new Member(name: 'n1490', rank: 1)) }
            s.team = c
            try { Team.withTransaction { c.name = 'n1508'; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p62() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n1524')
            c = Team.read(ids.red) ?: c
            c.name = 'blue'
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            d.name = 'blue'
        }
        render log.toString()
    }

    def p63() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(1, [sort: 'id'])*.rank
            s.rank = 99
            log << s.port?.town
            c.members?.clear()
        }
        render log.toString()
    }

    def p64() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.removeFromNicknames('annie')
            log << (c.save(flush: true) != null)
            s.removeFromNicknames('annie')
            s = s.merge(flush: true) ?: s
            Team.withTransaction { s.rank = 1 }
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            c.discard()
            d = new Team(name: 'n1617')
        }
        render log.toString()
    }

    def p65() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c.addToMembers(s = new Member(name: 'n1626', rank: 1))
            log << (s.save() != null)
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1633', id: ids.oban])
            s.team = d
        }
        render log.toString()
    }

    def p66() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            try { Team.withTransaction { c.members?.clear(); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << s.port?.town
            d.profile = new Profile(motto: 'n1671', team: d)
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p67() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete()
            s = Member.get(ids.ann) ?: s
        }
        render log.toString()
    }

    def p68() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n1679', rank: 1))
            log << (d.save(flush: true) != null)
            s = s.merge() ?: s
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            log << s.port?.town
            Team.withTransaction { s.team = c }
            c.removeFromMembers(s)
        }
        render log.toString()
    }

    def p69() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n1728').save(); log << Member.count() }
            log << Member.executeQuery('select sum(m.rank) from Member m')
        }
        Team.withTransaction { status ->
            s.addToNicknames('n1738')
            Team.withSession { it.flush() }
            c.members?.clear()
        }
        render log.toString()
    }

    def p70() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.nicknames = ['n1759']
            log << (d.save() != null)
            log << d.validate()
        }
        render log.toString()
    }

    def p71() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.addToNicknames('n1768')
            s.team = c
            s = Member.read(ids.bob) ?: s
        }
        render log.toString()
    }

    def p72() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 5
            log << (s.save(flush: true) != null)
            c.removeFromMembers(s)
            d.name = null
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << (s.save() != null)
            Team.withNewTransaction { new Port(town: 'n1820').save(); log << Member.count() }
            c.removeFromMembers(s)
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p73() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n1835', rank: 1))
            log << (s.save() != null)
        }
        render log.toString()
    }

    def p74() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 5
            c.removeFromMembers(s); d.addToMembers(s)
            s.port = Port.get(ids.wick)
            s.promote()
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }
}
