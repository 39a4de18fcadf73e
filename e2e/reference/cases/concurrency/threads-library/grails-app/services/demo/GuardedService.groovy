package demo

import grails.gorm.transactions.Transactional
import groovy.transform.Synchronized
import org.springframework.transaction.support.TransactionSynchronization
import org.springframework.transaction.support.TransactionSynchronizationManager

class GuardedService {
    private final Object named = new Object()

    @Transactional
    synchronized void byModifier(List seen) {
        report(this, seen)
    }

    @Transactional
    @Synchronized('named')
    void byAnnotation(List seen) {
        report(named, seen)
    }

    @Synchronized('named')
    @Transactional
    void byAnnotationFirst(List seen) {
        report(named, seen)
    }

    @Synchronized
    boolean holdsItself() {
        holds(this)
    }

    private void report(Object monitor, List seen) {
        seen << "body=${holds(monitor)}"
        def service = this
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            void afterCommit() {
                seen << "commit=${service.holds(monitor)}"
            }
        })
    }

    boolean holds(Object monitor) {
        try {
            monitor.notify()
            return true
        } catch (IllegalMonitorStateException ignored) {
            return false
        }
    }
}
