package demo

import org.springframework.transaction.support.TransactionSynchronizationAdapter

class Counter extends TransactionSynchronizationAdapter {
    void afterCommit() { Invoice.get(999) }
}
