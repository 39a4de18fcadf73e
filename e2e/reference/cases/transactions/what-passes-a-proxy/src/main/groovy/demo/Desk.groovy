package demo

import org.springframework.transaction.support.TransactionSynchronizationManager

abstract class Desk {

    static String state() {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) return 'none'
        TransactionSynchronizationManager.isCurrentTransactionReadOnly() ? 'read-only' : 'writing'
    }

    String inherited() {
        state()
    }

    String template() {
        "${state()} then ${step()}"
    }

    abstract String step()

    String overridden() {
        state()
    }

    String ask(Desk other) {
        "${state()} then ${other.step()}"
    }

    void saveAndFail(String label) {
        new Parcel(label: label).save(failOnError: true, flush: true)
        throw new IllegalStateException('closed')
    }
}
