package demo

class From125Controller {
    def p125() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            c.addToMembers(s = new Member(name: 'n2845', rank: 1))
            d.addToTags(Tag.findByLabel('old'))
            d = new Team(name: 'n2865')
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p126() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        c = c.merge(flush: true) ?: c
        s = Member.get(ids.ann) ?: s
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            Captain.get(ids.bob)?.stripes = 2
            d = new Team(name: 'n2903')
            log << d.validate()
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p127() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << c.version
        render log.toString()
    }

    def p128() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
        log << c.version
        log << Team.list(sort: 'id')*.name
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            log << (c.save(flush: true) != null)
            Team.withSession { it.flush() }
            try { Team.withTransaction { Captain.get(ids.bob)?.stripes = 4; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            c.delete()
        }
        render log.toString()
    }

    def p129() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
            log << Member.executeQuery('select sum(m.rank) from Member m')
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2922', id: ids.oban])
            log << Team.list(sort: 'id')*.name
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            s.rank = 1
            log << c.tags?.size()
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p130() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.attach()
            c.addToMembers(name: 'n2938', rank: 2)
        }
        render log.toString()
    }

    def p131() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            c.removeFromMembers(s); d.addToMembers(s)
            d.name = 'n2961'
            s.port = Port.get(ids.wick)
            status.setRollbackOnly()
        }
        Team.withTransaction { status ->
            s.delete(flush: true)
            log << Member.executeQuery('select sum(m.rank) from Member m')
            log << s.port?.town
            log << Team.list(sort: 'id')*.name
        }
        render log.toString()
    }

    def p132() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withTransaction { Captain.get(ids.bob)?.stripes = 4; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << Member.countByRankGreaterThan(0)
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n2992', id: ids.oban])
        }
        render log.toString()
    }

    def p133() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withSession { it.flush() }
        Team.withTransaction { status ->
            s.team = c
            log << Team.findByName('red')?.name
            s.team = c
            Team.withSession { it.flush() }
        }
        render log.toString()
    }

    def p134() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s = s.merge() ?: s
            c = Team.get(ids.red) ?: c
            c.removeFromMembers(s); d.addToMembers(s)
        }
        render log.toString()
    }

    def p135() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << d.dirtyPropertyNames
            log << Team.findByName('red')?.name
        }
        render log.toString()
    }

    def p136() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s = Member.read(ids.bob) ?: s
        d.delete()
        c.tags?.clear()
        Team.withTransaction { status ->
            Team.withNewTransaction { new Port(town: 'n3040').save(); log << Member.count() }
            log << (c.save(flush: true) != null)
            log << d.members?.size()
            d = d.merge() ?: d
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p137() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.rank = 3
            log << s.validate()
            s.promote()
            Team.withSession { it.flush() }
            c.profile?.motto = 'n3067'
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            s.delete()
            Team.withSession { it.flush() }
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            try { Team.withTransaction { Captain.get(ids.bob)?.stripes = 2; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p138() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        d.addToMembers(s = new Member(name: 'n3091', rank: 1))
        s.port = null
        try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            s.team = d
            d.addToTags(label: 'n3141')
            log << Team.list(sort: 'id')*.name
            d.addToMembers(s = new Member(name: 'n3148', rank: 1))
        }
        render log.toString()
    }

    def p139() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
        Team.withSession { it.clear() }
        Team.withNewSession { log << Member.get(ids.ann)?.rank }
        render log.toString()
    }

    def p140() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.port?.town
            s.rank = 5
            d = new Team(name: 'n3179')
            c.removeFromMembers(s); d.addToMembers(s)
            c = Team.get(ids.red) ?: c
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p141() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.lock()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
        }
        render log.toString()
    }

    def p142() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.addToMembers(s = new Member(name: 'n3196', rank: 1))
            s.port = null
            d.name = 'blue'
            s = s.merge() ?: s
        }
        render log.toString()
    }

    def p143() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.ann)?.rank = 7 }
            c.removeFromMembers(s)
            log << s.isDirty()
            d = new Team(name: 'n3234')
            s.port = null
            d = new Team(name: 'n3252')
        }
        Team.withTransaction { status ->
            log << s.port?.town
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
            d = d.merge() ?: d
            Team.withTransaction { d.profile = new Profile(motto: 'n3264', team: d) }
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p144() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s) }
            Captain.get(ids.bob)?.stripes = 3
            try { Team.withTransaction { s.rank = 3; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            d.addToMembers(name: 'n3310', rank: 2)
            log << Member.findAllByRankLessThanEquals(2, [sort: 'id'])*.rank
        }
        Team.withTransaction { status ->
            log << Team.withCriteria { members { ge 'rank', 3 }; order 'id' }*.name
            s.delete()
            log << c.validate()
            d.addToMembers(name: 'n3321', rank: 2)
        }
        render log.toString()
    }

    def p145() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.delete(flush: true)
            c.removeFromMembers(s); d.addToMembers(s)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            log << s.validate()
            log << (d.save() != null)
        }
        render log.toString()
    }

    def p146() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c = Team.read(ids.red) ?: c
            log << (c.save() != null)
            log << d.version
        }
        Team.withTransaction { status ->
            log << c.tags?.size()
            d.name = 'blue'
            c.removeFromMembers(s); d.addToMembers(s)
            log << (d.save(flush: true) != null)
            s = Member.load(ids.ann) ?: s
        }
        render log.toString()
    }

    def p147() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withSession { it.flush() }
        d.addToTags(Tag.findByLabel('old'))
        d.addToMembers(name: 'n3376', rank: 2)
        render log.toString()
    }

    def p148() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << Team.list(sort: 'id')*.name
            log << Member.countByRankGreaterThan(2)
            c.delete(flush: true)
        }
        render log.toString()
    }

    def p149() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            s.discard()
            s.port = Port.get(ids.wick)
        }
        render log.toString()
    }
}
