package demo

import org.grails.orm.hibernate.cfg.GrailsHibernateUtil
import org.hibernate.Hibernate

class ProbeController {

    def sessionFactory

    private void show(Closure probe) {
        Team.withTransaction { status ->
            String text = String.valueOf((Object) probe.call())
            sessionFactory.currentSession.flush()
            status.setRollbackOnly()
            render text
        }
    }

    def dirtyNames() {
        show {
            Player ann = Player.findByName('Ann')
            ann.goals = 3
            [ann.dirtyPropertyNames, ann.getPersistentValue('goals'), ann.isDirty('goals')]
        }
    }

    def saveBoolean() {
        show { new Fan(name: 'Ed').save(false).name }
    }

    def insert() {
        show { new Fan(name: 'Ed').insert().name }
    }

    def insertFlush() {
        show { new Fan(name: 'Ed').insert(flush: true).name }
    }

    def ident() {
        show { [Team.findByName('Reds').ident(), new Team().ident(), Code.get('SOS').ident()] }
    }

    def create() {
        show { Fan.create().name }
    }

    def saveAll() {
        show { Fan.saveAll(new Fan(name: 'Ed'), new Fan(name: 'Flo')).size() }
    }

    def saveAllList() {
        show { Fan.saveAll([new Fan(name: 'Ed'), new Fan(name: 'Flo')]).size() }
    }

    def saveAllInvalid() {
        show { Fan.saveAll([new Fan(), new Fan(name: 'Flo')]).size() }
    }

    def deleteAll() {
        show { Match.deleteAll(Match.list()) }
    }

    def validateEvict() {
        show {
            Player ann = Player.findByName('Ann')
            ann.name = null
            [ann.validate(evict: true), ann.isAttached()]
        }
    }

    def validateSome() {
        show {
            Player ann = new Player()
            [ann.validate(['goals']), ann.validate(['name'])]
        }
    }

    def discardProxy() {
        show {
            Player ann = Player.load(2)
            ann.discard()
            ann.name
        }
    }

    def refreshProxy() {
        show { Player.load(2).refresh().name }
    }

    def refreshUnwritten() {
        show { new Code(word: 'AOK', meaning: 'fine').save().refresh().meaning }
    }

    def lockDeleted() {
        show {
            Match match = Match.first()
            match.delete()
            match.lock()
        }
    }

    def changedId() {
        show { Match.first().id = 99 }
    }

    def sharedCollection() {
        show {
            Team.findByName('Blues').fans = Team.findByName('Reds').fans
            'shared'
        }
    }

    def replacedOrphans() {
        show {
            Team.findByName('Reds').players = new HashSet()
            'replaced'
        }
    }

    def addNull() {
        show { Team.findByName('Reds').addToPlayers(null) }
    }

    def addWrongType() {
        show { Team.findByName('Reds').addToPlayers(new Fan(name: 'Ed')) }
    }

    def addToBag() {
        show {
            Office office = Office.first()
            office.addToStamps(worth: 2)
            Hibernate.isInitialized(office.stamps)
        }
    }

    def shiftToBag() {
        show {
            Office office = Office.first()
            office.stamps << new Stamp(worth: 2, office: office)
            [Hibernate.isInitialized(office.stamps), office.stamps.size()]
        }
    }

    def wasInitialized() {
        show {
            Team reds = Team.findByName('Reds')
            [reds.players.wasInitialized(), reds.players.size(), reds.players.wasInitialized(), reds.players.isDirty()]
        }
    }

    def initialize() {
        show {
            Player ann = Player.load(2)
            [Hibernate.isInitialized(ann), Hibernate.initialize(ann), Hibernate.isInitialized(ann), Hibernate.getClass(ann).simpleName]
        }
    }

    def isInitialized() {
        show { GrailsHibernateUtil.isInitialized(Team.findByName('Reds'), 'players') }
    }

    def dropHasOne() {
        show {
            Team.findByName('Reds').coach = null
            'dropped'
        }
    }

    def replaceHasOne() {
        show {
            Team reds = Team.findByName('Reds')
            reds.coach = new Coach(name: 'Ed')
            reds.save().name
        }
    }

    def newHasOne() {
        show { new Team(name: 'Greens', coach: new Coach(name: 'Ed')).save()?.coach?.team }
    }

    def secondObject() {
        show {
            Code.get('SOS')
            new Code(word: 'SOS', meaning: 'again').save()?.meaning
        }
    }

    def deleteAndReuseId() {
        show {
            Code.get('SOS').delete()
            new Code(word: 'SOS', meaning: 'again').save()?.meaning
        }
    }

    def mergeDeleted() {
        show {
            Match match = Match.first()
            match.delete()
            match.merge(flush: false)?.homeGoals
        }
    }

    def sessionContains() {
        show {
            Player ann = Player.findByName('Ann')
            Team.withSession { [it.contains(ann), it.evict(ann), it.contains(ann)] }
        }
    }

    def sessionDelete() {
        show { Team.withSession { it.delete(Match.first()) } }
    }

    def sessionSave() {
        show { Team.withSession { it.save(new Fan(name: 'Ed')) != null } }
    }

    def sessionSaveOrUpdate() {
        show { Team.withSession { it.saveOrUpdate(new Fan(name: 'Ed')) } }
    }

    def sessionMerge() {
        show { Team.withSession { it.merge(new Fan(name: 'Ed')).name } }
    }

    def sessionRefresh() {
        show {
            Player ann = Player.findByName('Ann')
            ann.goals = 3
            Team.withSession { it.refresh(ann) }
            ann.goals
        }
    }

    def sessionReadOnly() {
        show {
            Player ann = Player.findByName('Ann')
            Team.withSession { it.setReadOnly(ann, true) }
            ann.goals = 3
            Team.withSession { it.isReadOnly(ann) }
        }
    }

    def sessionFlushMode() {
        show { Team.withSession { it.flushMode } }
    }

    def sessionUnknown() {
        show { Team.withSession { it.save('text') } }
    }

    def sessionStatistics() {
        show {
            Team.findByName('Reds')
            Team.withSession { [it.statistics.entityCount, it.statistics.collectionCount] }
        }
    }

    def twoSessions() {
        show {
            Team reds = Team.findByName('Reds')
            Team.withNewSession { reds.attach().name }
        }
    }

    def statusFlags() {
        show { Team.withTransaction { [it.isNewTransaction(), it.hasSavepoint(), it.isRollbackOnly(), it.isCompleted()] } }
    }

    def statusFlush() {
        show { Team.withTransaction { Player.findByName('Ann').goals = 3; it.flush(); Player.countByGoals(3) } }
    }

    def transactionOptions() {
        show { Team.withTransaction([propagationBehavior: 3]) { it.isNewTransaction() } }
    }

    def transactionReadOnly() {
        show { Team.withNewTransaction([readOnly: true]) { Player.findByName('Ann').goals = 3 } }
    }

    def sortedCollection() {
        show { Team.findByName('Reds').players*.name }
    }

    def defaultSort() {
        show { [Player.list(), Player.findAllByGoals(0), Player.withCriteria { }, Player.where { goals == 0 }.list()] }
    }

    def joinTable() {
        show { Team.findByName('Reds').addToFans(name: 'Ed').save().fans*.name }
    }

    def formula() {
        show { Match.first().total }
    }

    def formulaInQuery() {
        show { Match.findAllByTotal(3).size() }
    }

    def notInsertable() {
        show { Match.first().with { [referee, ground, weather] } }
    }

    def notUpdateable() {
        show { Match.first().with { referee = 'Ed'; ground = 'Lane' } }
    }

    def onlyNotUpdateable() {
        show { Match.first().referee = 'Ed' }
    }

    def scale() {
        show {
            Match match = Match.first()
            match.takings = 12.36
            match.save(flush: true).refresh().takings
        }
    }

    def dynamicInsert() {
        show { new Scarf(colour: 'red').save(flush: true).refresh().motto }
    }

    def dynamicInsertNative() {
        show { new Flag(colour: 'red').save(flush: true).colour }
    }

    def smallTypes() {
        show {
            Ticket ticket = new Ticket(seat: 'a', row: 2 as short, gate: 3 as byte, price: 1.5f, serial: 7G, block: 'B' as char, day: java.sql.Date.valueOf('2020-01-02'))
            ticket.save(flush: true, failOnError: true).refresh().with { [id, row, gate, price, serial, block, day] }
        }
    }

    def ownSequence() {
        show { new Scarf(colour: 'red').save().id }
    }

    def namedId() {
        show { Code.get('SOS').with { [word, id] } }
    }

    def mappedBy() {
        show {
            Office ayr = Office.first()
            Office ely = new Office(town: 'Ely').save()
            Letter letter = new Letter(text: 'hi')
            ayr.addToSent(letter)
            ely.addToReceived(letter)
            [letter.sender.town, letter.receiver.town]
        }
    }

    def insertAndChange() {
        show {
            Fan fan = new Fan(name: 'Ed').insert()
            fan.name = 'Flo'
        }
    }
}
