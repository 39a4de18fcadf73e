package library

import org.springframework.transaction.support.TransactionSynchronizationManager

class Probe {
    static boolean inTransaction() {
        TransactionSynchronizationManager.isActualTransactionActive()
    }
}
