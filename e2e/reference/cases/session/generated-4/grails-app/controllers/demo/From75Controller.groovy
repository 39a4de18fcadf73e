package demo

class From75Controller {
    def p75() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.read(ids.ann) ?: s
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            Team.withTransaction { s.rank = 3 }
            c.lock()
            d = d.merge() ?: d
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p76() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.delete()
            s.address?.street = 'n2213'
            s.promote()
            log << c.isDirty()
            d = new Team(name: 'n2232')
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            s.discard()
            log << c.validate()
            c.profile?.motto = 'n2246'
            s.promote()
        }
        render log.toString()
    }

    def p77() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d.profile = new Profile(motto: 'n2269', team: d)
        s.promote()
        Team.withSession { it.flush() }
        Team.withTransaction { status ->
            c = c.merge(flush: true) ?: c
            d = d.merge() ?: d
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p78() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 3
            c.addToMembers(name: 'n2303', rank: 2)
        }
        render log.toString()
    }

    def p79() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            log << c.validate()
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            log << c.members?.size()
            s.delete(flush: true)
        }
        render log.toString()
    }

    def p80() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            log << c.validate()
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p81() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n2339', rank: 2)
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c.addToMembers(name: 'n2376', rank: 2)
        }
        render log.toString()
    }

    def p82() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.size()
            s.port = null
            log << c.validate()
        }
        render log.toString()
    }

    def p83() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            c.lock()
            s.address?.street = 'n2406'
        }
        render log.toString()
    }

    def p84() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (c.save() != null)
            d = new Team(name: 'n2413')
            c.name = null
        }
        render log.toString()
    }

    def p85() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.version
            s.port = null
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.addToMembers(name: 'n2448', rank: 2)
            c.members?.clear()
            c.removeFromMembers(s)
            s.lock()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        render log.toString()
    }

    def p86() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.attach()
            log << Team.list(sort: 'id')*.name
            s.promote()
            log << Team.findByName('red')?.name
            c.name = 'n2496'
        }
        render log.toString()
    }

    def p87() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            s.address?.street = 'n2529'
            s.promote()
        }
        render log.toString()
    }

    def p88() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.size()
            try { Team.withTransaction { c.addToMembers(s = new Member(name: 'n2546', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << c.members?.size()
        }
        render log.toString()
    }

    def p89() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.read(ids.ann) ?: s
            c.removeFromMembers(s)
        }
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            try { Team.withTransaction { c.addToMembers(s = new Member(name: 'n2572', rank: 1)); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            s.delete(flush: true)
            c.addToMembers(s = new Member(name: 'n2585', rank: 1))
        }
        render log.toString()
    }

    def p90() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            s = Member.lock(ids.bob) ?: s
            s.rank = 99
            log << Team.withCriteria { members { ge 'rank', 2 }; order 'id' }*.name
        }
        Team.withTransaction { status ->
            d = d.merge() ?: d
            try { Team.withTransaction { d = new Team(name: 'n2612'); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            s.promote()
            s.attach()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        render log.toString()
    }

    def p91() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = s.merge() ?: s
            s.delete(flush: true)
            c = Team.read(ids.red) ?: c
            log << (d.save(flush: true) != null)
        }
        render log.toString()
    }

    def p92() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            c = Team.read(ids.red) ?: c
            s = Member.read(ids.bob) ?: s
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2634', id: ids.oban])
        }
        c.removeFromMembers(s); d.addToMembers(s)
        render log.toString()
    }

    def p93() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            c = Team.read(ids.red) ?: c
            c.members?.clear()
            c.removeFromMembers(s)
            log << Member.countByRankGreaterThan(2)
        }
        render log.toString()
    }

    def p94() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            d.name = 'n2684'
            log << (s.save() != null)
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
            c.addToMembers(name: 'n2701', rank: 2)
        }
        render log.toString()
    }

    def p95() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.isDirty()
            log << s.isAttached()
        }
        render log.toString()
    }

    def p96() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.members?.collect { it?.name }?.sort()
            Team.withSession { it.clear() }
            s = Member.lock(ids.ann) ?: s
            log << (s.save() != null)
        }
        render log.toString()
    }

    def p97() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.name = 'n2709'
            c = Team.get(ids.red) ?: c
            log << (s.save() != null)
            log << (c.save() != null)
        }
        render log.toString()
    }

    def p98() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            log << Team.list(sort: 'id')*.name
            Team.withTransaction { s.nicknames = ['n2731'] }
            d = new Team(name: 'n2740')
        }
        render log.toString()
    }

    def p99() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            s.addToNicknames('n2755')
            c.members?.clear()
        }
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            d.delete()
            d = new Team(name: 'n2776')
        }
        render log.toString()
    }
}
