package demo

import grails.events.annotation.Publisher
import grails.gorm.transactions.Transactional
import org.springframework.transaction.event.TransactionPhase

class VoiceService {
    @Publisher
    int sum(int a, int b) { a + b }

    @Publisher('stored')
    @Transactional
    String store(String text) {
        new Note(text: text).save()
        if (text == 'bad') throw new IllegalStateException('no')
        text
    }

    @Publisher(value = 'whole', error = 'broken')
    String risky(boolean fails) {
        if (fails) throw new IllegalStateException('no')
        'fine'
    }

    @Transactional
    @Publisher(value = 'stored', phase = TransactionPhase.AFTER_ROLLBACK)
    String undone() {
        transactionStatus.setRollbackOnly()
        'undone'
    }
}
