package demo

import static grails.async.Promises.onComplete
import static grails.async.Promises.task
import static grails.async.Promises.tasks
import static grails.async.Promises.waitAll

import java.util.concurrent.CountDownLatch
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit

class TaskController {
    def tooEarly() {
        def inside = Note.withTransaction {
            Long id = new Note(text: 'new').save(flush: true).id
            task { Note.withNewSession { Note.get(id)?.text } }.get()
        }
        render "inside=$inside after=${task { Note.withNewSession { Note.count() } }.get()}"
    }

    def noSession() {
        render attempt { task { Note.count() }.get() }
    }

    def noRequest() {
        render attempt { task { params.id }.get() }
    }

    def failure() {
        render attempt { task { throw new IllegalStateException('no') }.get() }
    }

    def timeout() {
        def gate = new CountDownLatch(1)
        def slow = task { gate.await(); 1 }
        def early = attempt { slow.get(30, TimeUnit.MILLISECONDS) }
        gate.countDown()
        render "$early ${slow.get()}"
    }

    def several() {
        def seen = [waitAll(task { 1 }, task { 2 }), waitAll([task { 3 }]), tasks([{ 4 }, { 5 }]).get()]
        seen << tasks(a: { 6 }, b: { 7 }).get().sort()
        seen << attempt { waitAll(task { 1 }, task { throw new IllegalStateException('no') }) }
        render "$seen"
    }

    def callbacksBefore() {
        def (gate, heard) = [new CountDownLatch(1), new LinkedBlockingQueue()]
        task { gate.await(); 1 }.then { it + 1 }.onComplete { heard << "value $it" }
        gate.countDown()
        def first = heard.poll(2, TimeUnit.SECONDS)
        gate = new CountDownLatch(1)
        task { gate.await(); throw new IllegalStateException('no') }.onError { heard << it.class.simpleName }
        gate.countDown()
        render "$first ${heard.poll(2, TimeUnit.SECONDS)}"
    }

    def callbacksAfter() {
        def heard = new LinkedBlockingQueue()
        def (good, bad) = [task { 1 }, task { throw new IllegalStateException('no') }]
        attempt { waitAll(good, bad) }
        bad.onError { heard << it.class.simpleName }
        def first = heard.poll(2, TimeUnit.SECONDS)
        onComplete([good, task { 2 }]) { heard << "all $it" }
        render "${good.then { it + 1 }.get()} $first ${heard.poll(2, TimeUnit.SECONDS)}"
    }

    private static String attempt(Closure work) {
        try {
            return "${work()}"
        } catch (Exception e) {
            return "${e.class.simpleName}: ${e.cause?.class?.simpleName}"
        }
    }
}
