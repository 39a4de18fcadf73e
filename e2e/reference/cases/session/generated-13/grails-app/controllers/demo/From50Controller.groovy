package demo

class From50Controller {
    def p50() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            c.name = 'n1198'
            Team.withSession { it.flush() }
        }
        log << Team.findByName('red')?.name
        render log.toString()
    }

    def p51() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.refresh()
            log << s.port?.town
            s = Member.get(ids.ann) ?: s
            c.addToMembers(name: 'n1212', rank: 2)
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
        }
        Team.withTransaction { status ->
            s.promote()
            d = new Team(name: 'n1232')
            d = d.merge(flush: true) ?: d
            log << Team.findByName('red')?.name
        }
        render log.toString()
    }

    def p52() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            log << s.port?.town
        }
        render log.toString()
    }

    def p53() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            log << (s.save(flush: true) != null)
            c.removeFromMembers(s)
            c.tags?.clear()
            log << c.tags?.size()
        }
        render log.toString()
    }

    def p54() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c.addToMembers(name: 'n1287', rank: 2)
            log << (d.save(flush: true) != null)
            c.removeFromMembers(s)
            s.promote()
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n1310', id: ids.oban])
            s = s.merge(flush: true) ?: s
            log << s.port?.town
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p55() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << Team.list(sort: 'id')*.name
            d.lock()
        }
        Team.withTransaction { status ->
            s.team = c
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            Team.withTransaction { Captain.get(ids.bob)?.stripes = 2 }
            d = d.merge() ?: d
        }
        render log.toString()
    }

    def p56() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d = new Team(name: 'n1375')
        Team.withTransaction { status ->
            d.attach()
            d.addToMembers(name: 'n1383', rank: 2)
            c.addToMembers(s = new Member(name: 'n1391', rank: 1))
        }
        render log.toString()
    }

    def p57() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.promote()
        }
        render log.toString()
    }

    def p58() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            log << s.port?.town
            log << s.validate()
        }
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            d.delete(flush: true)
            s.rank = 5
            Captain.get(ids.bob)?.stripes = 2
        }
        render log.toString()
    }

    def p59() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.removeFromMembers(s); d.addToMembers(s)
            log << (d.save() != null)
            s.port = new Port(town: 'n1455')
        }
        Team.withTransaction { status ->
            Captain.get(ids.bob)?.stripes = 3
            d.addToMembers(name: 'n1475', rank: 2)
            c.members?.clear()
            c.addToMembers(name: 'n1493', rank: 2)
            d.attach()
        }
        render log.toString()
    }

    def p60() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d.addToMembers(name: 'n1502', rank: 2)
            log << Member.executeQuery('select sum(m.rank) from Member m')
        }
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            s.promote()
            log << d.validate()
            c.tags?.clear()
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p61() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.profile?.motto = 'n1544'
            log << (d.save(flush: true) != null)
            log << (d.save(flush: true) != null)
        }
        render log.toString()
    }

    def p62() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        log << Team.findByName('red')?.name
        render log.toString()
    }

    def p63() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n1559', rank: 1))
            log << (s.save() != null)
        }
        Team.withTransaction { status ->
            s.promote()
            c.members?.clear()
            log << s.port?.town
            c = Team.read(ids.red) ?: c
        }
        render log.toString()
    }

    def p64() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            d.name = 'blue'
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << (d.save(flush: true) != null)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c = Team.read(ids.red) ?: c
            Team.withSession { it.flush() }
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        render log.toString()
    }

    def p65() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            s.rank = 1
            log << c.tags?.size()
            log << c.tags?.size()
        }
        Team.withTransaction { status ->
            s.team = d
            log << s.port?.town
            log << d.isAttached()
            try { Team.withTransaction { Captain.get(ids.bob)?.stripes = 2; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p66() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withSession { it.flush() }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            c.removeFromMembers(s)
            c.removeFromMembers(s)
            c.removeFromMembers(s)
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p67() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.team = d
            s.port = Port.load(ids.wick)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
            c.profile?.motto = 'n1714'
        }
        render log.toString()
    }

    def p68() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << d.validate()
            log << c.validate()
            Team.withTransaction { d.addToMembers(name: 'n1719', rank: 2) }
            c.addToTags(label: 'n1731')
        }
        render log.toString()
    }

    def p69() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete(flush: true)
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p70() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << (s.save() != null)
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
            log << d.validate()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            s.port = Port.load(ids.wick)
        }
        Team.withTransaction { status ->
            c.addToMembers(s = new Member(name: 'n1749', rank: 1))
            Team.withTransaction { d.addToTags(Tag.findByLabel('old')) }
            Captain.get(ids.bob)?.stripes = 3
            c = c.merge(flush: true) ?: c
            log << Member.countByRankGreaterThan(1)
        }
        render log.toString()
    }

    def p71() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.addToMembers(name: 'n1779', rank: 2)
        Team.withSession { it.flush() }
        Team.withTransaction { status ->
            log << s.validate()
            log << (d.save() != null)
            Team.withTransaction { c.removeFromMembers(s) }
        }
        render log.toString()
    }

    def p72() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n1799')
            s.team = c
            log << Team.findByName('red')?.name
        }
        render log.toString()
    }

    def p73() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d.addToMembers(s = new Member(name: 'n1816', rank: 1))
        render log.toString()
    }

    def p74() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n1827')
            c.lock()
        }
        Team.withTransaction { status ->
            d = new Team(name: 'n1836')
            s = Member.get(ids.bob) ?: s
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c.addToMembers(s = new Member(name: 'n1853', rank: 1))
        }
        render log.toString()
    }
}
