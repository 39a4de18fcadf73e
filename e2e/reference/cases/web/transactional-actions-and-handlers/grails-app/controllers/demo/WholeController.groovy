package demo

import grails.gorm.transactions.Transactional
import org.springframework.transaction.support.TransactionSynchronizationManager as Tx

@Transactional
class WholeController {
    def plain() {
        new Note(text: 'whole plain').save(flush: true)
        throw new IllegalStateException('plain')
    }

    def typed(String text) {
        new Note(text: text).save(flush: true)
        throw new IllegalStateException('typed')
    }

    def bound(Note note) {
        render "in transaction=${Tx.actualTransactionActive} text=${note.text}"
    }

    def onState(IllegalStateException e) {
        render "handled ${e.message} in transaction=${Tx.actualTransactionActive}"
    }
}
