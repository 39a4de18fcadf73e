package demo

import groovy.sql.Sql
import java.util.concurrent.CountDownLatch

class SeatController {
    def dataSource

    def deadlockOnLock() {
        against({ Seat.lock(1) }, { Seat.lock(2) }) { Seat.lock(2); Seat.lock(1).code }
    }

    def deadlockOnFlush() {
        against({ raise('A') }, { raise('B') }) { raise('B'); raise('A') }
    }

    def deadlockOnCommit() {
        against({ raise('A') }, { raise('B') }) { raise('B'); Seat.findByCode('A').price = 99 }
    }

    def deadlockOnBulkUpdate() {
        against({ Seat.lock(2) }, { Seat.lock(1) }) { Seat.executeUpdate('update Seat set price = price + 1 where id < 3') }
    }

    def lockSeesTheNewRow() {
        against({ raise('A') }, {}) { Seat.lock(1).price }
    }

    def waitedForStaleVersion() {
        against({ raise('A') }, {}) { raise('A') }
    }

    def sameKey() {
        against({ new Seat(code: 'D').save(flush: true) }, {}) { new Seat(code: 'D').save(flush: true).id }
    }

    def sameKeyGivenUp() {
        against({ new Seat(code: 'E').save(flush: true) }, { it.setRollbackOnly() }) { new Seat(code: 'E').save(flush: true).id }
    }

    def rowsOfTheStart() {
        against({ raise('C'); new Seat(code: 'F').save(flush: true) }, {}) {
            Seat.executeUpdate('update Seat set price = 0 where price = 10')
        }
    }

    def noWait() {
        against({ Seat.lock(1) }, {}) { new Sql(dataSource).rows('select id from seat where id = 1 for update nowait') }
    }

    def skipLocked() {
        against({ Seat.lock(1) }, {}) { new Sql(dataSource).rows('select id from seat order by id limit 1 for update skip locked') }
    }

    def nativeQuery() {
        def seen = Seat.withTransaction {
            Seat.get(2).price = 77
            Seat.withSession { session ->
                def count = session.createNativeQuery('select count(*) from seat where price = :price').setParameter('price', 77).uniqueResult()
                [count, count.class.simpleName, session.createNativeQuery('select code, price from seat where id = 1').list()]
            }
        }
        render "$seen"
    }

    def order() {
        Seat.withTransaction {
            new Seat(code: 'X').save(flush: true)
            Seat.withNewTransaction { new Seat(code: 'Y').save(flush: true) }
            new Seat(code: 'Z').save(flush: true)
        }
        render "${Seat.findAllByCodeGreaterThan('W')*.code}"
    }

    private void raise(String code) {
        Seat seat = Seat.findByCode(code)
        seat.price += 1
        seat.save(flush: true, validate: false)
    }

    /** The rival takes its first step, this thread runs until it waits, and then the rival takes its second. */
    private void against(Closure first, Closure second, Closure own) {
        def hasBegun = new CountDownLatch(1)
        String theirs, ours
        Thread rival = Thread.start {
            theirs = attempt { status ->
                first()
                hasBegun.countDown()
                sleep 400
                second(status)
                sleep 200
                'done'
            }
        }
        hasBegun.await()
        ours = attempt(own)
        rival.join()
        render "rival: $theirs\nours: $ours"
    }

    private String attempt(Closure work) {
        try {
            return Seat.withNewSession { Seat.withTransaction { status -> "${work(status)}" } }
        } catch (Exception e) {
            return "${e.class.name}: ${e.cause?.class?.name}"
        }
    }
}
