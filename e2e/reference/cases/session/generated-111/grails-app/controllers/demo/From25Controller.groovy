package demo

class From25Controller {
    def p25() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
        log << d.members?.collect { it?.name }?.sort()
        render log.toString()
    }

    def p26() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            s.promote()
            log << s.validate()
            c.addToMembers(name: 'n512', rank: 2)
        }
        render log.toString()
    }

    def p27() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.promote()
        Team.withTransaction { status ->
            log << s.validate()
            c = c.merge() ?: c
            s.team = c
            c = c.merge() ?: c
            s.nicknames = ['n547']
        }
        render log.toString()
    }

    def p28() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << s.port?.town
        log << (d.save(flush: true) != null)
        s.rank = 1
        Team.withTransaction { status ->
            d = d.merge(flush: true) ?: d
            log << (d.save() != null)
            log << (d.save(flush: true) != null)
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
        }
        render log.toString()
    }

    def p29() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.dirtyPropertyNames
            Team.withNewTransaction { new Port(town: 'n569').save(); log << Member.count() }
            Team.withNewTransaction { new Port(town: 'n580').save(); log << Member.count() }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c = c.merge() ?: c
        }
        c.removeFromMembers(s); d.addToMembers(s)
        render log.toString()
    }

    def p30() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = d.merge(flush: true) ?: d
            d.delete()
            d.delete(flush: true)
            d = d.merge(flush: true) ?: d
            Team.withNewTransaction { new Port(town: 'n612').save(); log << Member.count() }
        }
        render log.toString()
    }

    def p31() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (s.save(flush: true) != null)
            log << s.validate()
            d.addToMembers(s = new Member(name: 'n616', rank: 1))
        }
        Team.withTransaction { status ->
            c.profile?.motto = 'n630'
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            d.delete()
            s.team = c
            s.delete()
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p32() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = Member.get(ids.bob) ?: s
            c = c.merge() ?: c
            c.removeFromMembers(s); d.addToMembers(s)
            c.refresh()
            d.addToMembers(s = new Member(name: 'n657', rank: 1))
        }
        render log.toString()
    }

    def p33() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << Member.where { rank > 2 }.list(sort: 'id')*.name
            d.addToMembers(name: 'n680', rank: 2)
            Team.withSession { it.clear() }
            s.removeFromNicknames('annie')
        }
        s.rank = 5
        log << (s.save() != null)
        render log.toString()
    }

    def p34() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            d.addToMembers(name: 'n710', rank: 2)
            d = d.merge() ?: d
            Team.withSession { it.clear() }
        }
        Team.withTransaction { status ->
            log << (d.save() != null)
            Team.withSession { it.flush() }
            s = s.merge(flush: true) ?: s
            s.addToNicknames('n724')
        }
        render log.toString()
    }

    def p35() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = c.merge(flush: true) ?: c
            s.team = d
            d = new Team(name: 'n741')
            c = Team.get(ids.red) ?: c
            s.port = null
        }
        Team.withTransaction { status ->
            s.refresh()
            c.removeFromMembers(s); d.addToMembers(s)
            Team.withTransaction { s.team = d }
            try { Team.withTransaction { c.removeFromMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            Team.withNewTransaction { new Port(town: 'n798').save(); log << Member.count() }
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p36() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.attach()
            c.profile?.motto = 'n806'
            s.port = new Port(town: 'n811')
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }

    def p37() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        c.removeFromMembers(s)
        s.rank = 99
        Team.withNewTransaction { new Port(town: 'n859').save(); log << Member.count() }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << (d.save() != null)
            c.removeFromMembers(s)
            s.nicknames = ['n891']
        }
        render log.toString()
    }

    def p38() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.nicknames = ['n901']
            c.delete()
        }
        Team.withTransaction { status ->
            s.promote()
            log << Member.countByRankGreaterThan(2)
            log << Member.countByRankGreaterThan(3)
            log << s.dirtyPropertyNames
        }
        render log.toString()
    }

    def p39() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d.addToMembers(s = new Member(name: 'n917', rank: 1))
            log << c.isDirty()
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n924', id: ids.oban])
        }
        Team.withTransaction { status ->
            d = d.merge(flush: true) ?: d
            c.profile?.motto = 'n932'
        }
        render log.toString()
    }

    def p40() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            log << d.validate()
            s.port = Port.load(ids.wick)
            s = Member.lock(ids.ann) ?: s
            s.removeFromNicknames('annie')
            s.attach()
        }
        render log.toString()
    }

    def p41() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = s.merge(flush: true) ?: s
            s.delete(flush: true)
        }
        render log.toString()
    }

    def p42() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            log << Member.countByRankGreaterThan(3)
            s = Member.read(ids.bob) ?: s
            c.addToMembers(s = new Member(name: 'n959', rank: 1))
        }
        Team.withTransaction { status ->
            log << d.members?.collect { it?.name }?.sort()
            c.removeFromMembers(s)
            log << c.members?.collect { it?.name }?.sort()
            c = c.merge(flush: true) ?: c
        }
        render log.toString()
    }

    def p43() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s); d.addToMembers(s)
            s.port = Port.load(ids.wick)
            c.members?.clear()
            log << Team.withCriteria { members { ge 'rank', 1 }; order 'id' }*.name
        }
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            c = c.merge() ?: c
            try { Team.withTransaction { c.removeFromMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p44() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.validate()
            log << d.members?.size()
            log << (s.save() != null)
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            s.team = c
            s.addToNicknames('n1037')
        }
        render log.toString()
    }

    def p45() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c.addToMembers(name: 'n1054', rank: 2)
            d.delete()
            c = Team.read(ids.red) ?: c
            log << Team.findByName('red')?.name
        }
        render log.toString()
    }

    def p46() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            Team.withSession { it.flush() }
            d.attach()
            log << Member.executeQuery('select sum(m.rank) from Member m')
            s.delete()
        }
        Team.withTransaction { status ->
            s.delete(flush: true)
            s.rank = 3
            log << s.validate()
        }
        render log.toString()
    }

    def p47() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d.delete(flush: true)
        s = s.merge() ?: s
        render log.toString()
    }

    def p48() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n1082').save(); log << Member.count() }
            s.promote()
            log << s.port?.town
            d.profile = new Profile(motto: 'n1099', team: d)
        }
        render log.toString()
    }

    def p49() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.list(sort: 'id')*.name
            log << c.members?.collect { it?.name }?.sort()
            d = new Team(name: 'n1109')
            Team.withSession { it.flush() }
        }
        c.removeFromMembers(s)
        render log.toString()
    }
}
