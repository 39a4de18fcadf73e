package demo

class From125Controller {
    def p125() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.members?.clear()
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            log << s.dirtyPropertyNames
        }
        Team.withTransaction { status ->
            d.addToMembers(name: 'n2937', rank: 2)
            log << c.validate()
            c.members?.clear()
            Team.withSession { it.clear() }
            Team.withTransaction { s.promote() }
        }
        render log.toString()
    }

    def p126() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.validate()
            c.addToMembers(name: 'n2965', rank: 2)
            log << Team.findByName('red')?.name
            log << (c.save() != null)
        }
        render log.toString()
    }

    def p127() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.team = c
            d = new Team(name: 'n2985')
            s.port = Port.load(ids.wick)
        }
        render log.toString()
    }

    def p128() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = null
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            try { Team.withTransaction { c.removeFromMembers(s); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        Team.withTransaction { status ->
            log << d.validate()
            d.addToMembers(name: 'n3022', rank: 2)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p129() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.delete()
            c.addToMembers(s = new Member(name: 'n3040', rank: 1))
            d = new Team(name: 'n3051')
            log << Port.executeUpdate('update Port set town = :town where id = :id', [town: 'n3055', id: ids.oban])
            c = c.merge() ?: c
        }
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c.addToMembers(name: 'n3070', rank: 2)
            s = s.merge(flush: true) ?: s
            log << (s.save(flush: true) != null)
        }
        render log.toString()
    }

    def p130() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.members?.size()
            Team.withTransaction { c.removeFromMembers(s); d.addToMembers(s) }
            s.promote()
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            try { Team.withTransaction { s.port = Port.get(ids.wick); throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
            log << Member.where { rank > 1 }.list(sort: 'id')*.name
            c.attach()
            c.removeFromMembers(s); d.addToMembers(s)
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p131() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.validate()
            s.team = d
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            log << Team.findByName('red')?.name
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p132() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << s.validate()
            d.profile = new Profile(motto: 'n3141', team: d)
            d.attach()
            d.discard()
        }
        Team.withTransaction { status ->
            c.delete(flush: true)
            log << c.validate()
            d.delete()
        }
        render log.toString()
    }

    def p133() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.addToMembers(name: 'n3147', rank: 2)
            d.addToMembers(s = new Member(name: 'n3155', rank: 1))
        }
        log << (s.save() != null)
        render log.toString()
    }

    def p134() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n3166')
            d.addToMembers(name: 'n3174', rank: 2)
        }
        Team.withTransaction { status ->
            log << (c.save(flush: true) != null)
            c.addToMembers(s = new Member(name: 'n3182', rank: 1))
            status.setRollbackOnly()
        }
        render log.toString()
    }

    def p135() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << (c.save() != null)
            s.discard()
            Team.withNewTransaction { new Port(town: 'n3197').save(); log << Member.count() }
            c.removeFromMembers(s); d.addToMembers(s)
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
        }
        render log.toString()
    }

    def p136() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            c.removeFromMembers(s)
            d.profile = new Profile(motto: 'n3233', team: d)
        }
        render log.toString()
    }

    def p137() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n3240')
            log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name
            d = d.merge() ?: d
            c.addToMembers(s = new Member(name: 'n3248', rank: 1))
            d.addToTags(Tag.findByLabel('old'))
        }
        render log.toString()
    }

    def p138() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withSession { it.clear() }
            c.tags?.clear()
            d = new Team(name: 'n3277')
            s.promote()
        }
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            s.port = Port.load(ids.wick)
            log << Member.executeQuery('select sum(m.rank) from Member m')
            c.removeFromMembers(s); d.addToMembers(s)
            log << c.validate()
        }
        render log.toString()
    }

    def p139() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        log << Team.findByName('red')?.name
        Team.withTransaction { status ->
            log << Member.where { rank > 3 }.list(sort: 'id')*.name
            Team.withSession { it.clear() }
            log << Member.executeQuery('select sum(m.rank) from Member m')
            log << Member.findAllByRankLessThanEquals(3, [sort: 'id'])*.rank
            c.profile?.motto = 'n3321'
        }
        render log.toString()
    }

    def p140() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.promote()
            c.attach()
        }
        render log.toString()
    }

    def p141() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d = new Team(name: 'n3336')
            log << (s.save(flush: true) != null)
            log << s.validate()
            log << s.port?.town
        }
        render log.toString()
    }

    def p142() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            d.refresh()
            c.removeFromMembers(s)
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            c.tags?.clear()
            c.members?.clear()
        }
        Team.withTransaction { status ->
            Team.withSession { it.flush() }
            log << (s.save() != null)
            s.rank = 99
        }
        render log.toString()
    }

    def p143() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            c.removeFromMembers(s)
            Team.withNewTransaction { new Port(town: 'n3414').save(); log << Member.count() }
            s.rank = 99
            try { Team.withTransaction { c.profile?.motto = 'n3432'; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }
        }
        render log.toString()
    }

    def p144() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << Team.findByName('red')?.name
            log << Team.withCriteria { members { ge 'rank', 0 }; order 'id' }*.name
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
        }
        Team.withTransaction { status ->
            Team.withNewSession { log << Member.get(ids.ann)?.rank }
            s.rank = 3
        }
        render log.toString()
    }

    def p145() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            Team.withNewTransaction { Member.get(ids.bob)?.rank = 7 }
            d = new Team(name: 'n3470')
            c.removeFromMembers(s)
            s.rank = 99
            log << s.port?.town
            s.lock()
        }
        render log.toString()
    }

    def p146() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }
            d.name = 'n3502'
            log << Team.list(sort: 'id')*.name
            s.rank = 5
        }
        render log.toString()
    }

    def p147() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        s.rank = 3
        log << s.version
        log << (c.save() != null)
        c.removeFromMembers(s)
        render log.toString()
    }

    def p148() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            log << c.tags?.size()
            c = Team.get(ids.red) ?: c
            Team.withSession { it.flush() }
        }
        d.delete(flush: true)
        render log.toString()
    }

    def p149() {
        def log = [], ids = ResetController.ids
        def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)
        Team.withTransaction { status ->
            s.port = new Port(town: 'n3541')
            c.removeFromMembers(s)
        }
        render log.toString()
    }
}
