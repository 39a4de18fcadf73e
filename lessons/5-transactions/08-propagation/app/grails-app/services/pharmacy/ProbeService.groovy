package pharmacy

import grails.gorm.transactions.Transactional
import org.springframework.transaction.annotation.Propagation
import org.springframework.transaction.support.TransactionSynchronizationManager

class ProbeService {
    @Transactional(propagation = Propagation.SUPPORTS)
    String supports() {
        state()
    }

    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    String notSupported() {
        state()
    }

    @Transactional(propagation = Propagation.MANDATORY)
    String mandatory() {
        state()
    }

    @Transactional(propagation = Propagation.NEVER)
    String never() {
        state()
    }

    private String state() {
        TransactionSynchronizationManager.isActualTransactionActive() ? 'in a transaction' : 'in none'
    }
}
