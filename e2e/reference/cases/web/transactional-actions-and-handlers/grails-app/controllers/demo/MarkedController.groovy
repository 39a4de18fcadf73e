package demo

import grails.gorm.transactions.Transactional
import org.springframework.transaction.support.TransactionSynchronizationManager as Tx

class MarkedController {
    @Transactional
    def plain() {
        new Note(text: 'plain').save(flush: true)
        throw new IllegalStateException('plain')
    }

    @Transactional
    def typed(String text) {
        new Note(text: text).save(flush: true)
        throw new IllegalStateException('typed')
    }

    @Transactional
    def bound(Note note) {
        render "new=${transactionStatus.newTransaction} text=${note.text}"
    }

    def count() { render Note.list()*.text.toString() }

    def onState(IllegalStateException e) {
        render "handled ${e.message} in transaction=${Tx.actualTransactionActive}"
    }
}
