package demo

import grails.events.Event
import grails.events.annotation.Subscriber
import grails.events.bus.EventBusAware
import jakarta.annotation.PostConstruct
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit

class EarService implements EventBusAware {
    private final heard = new LinkedBlockingQueue()

    @PostConstruct
    void listen() {
        eventBus.subscribe('pair') { a, b -> heard << "closure $a $b" }
    }

    @Subscriber
    void onSum(Integer total) {
        heard << "sum $total on a pool: ${Thread.currentThread().name.startsWith('pool-')}"
    }

    @Subscriber('stored')
    void stored(Event event) {
        heard << "stored $event.data $event.parameters rows=${Note.withNewSession { Note.count() }}"
    }

    @Subscriber('whole')
    void whole(anything) { heard << "whole ${anything.class.simpleName}" }

    @Subscriber('broken')
    void broken(Throwable failure) { heard << "broken $failure.message" }

    @Subscriber('two')
    void two(String a, Integer b) { heard << "two $a $b" }

    @Subscriber('bare')
    void bare(String text) {
        try {
            heard << Note.count()
        } catch (Exception e) {
            heard << e.class.simpleName
        }
    }

    String next() {
        heard.poll(500, TimeUnit.MILLISECONDS)
    }
}
