package demo

import org.springframework.transaction.support.TransactionSynchronizationManager

trait Keeping {

    boolean unmarked() {
        TransactionSynchronizationManager.isActualTransactionActive()
    }
}
