package pharmacy

import org.springframework.transaction.IllegalTransactionStateException

class ProbeController {
    ProbeService probeService

    def outside() {
        render tryEach()
    }

    def inside() {
        render Dose.withTransaction { tryEach() }
    }

    def nested() {
        Dose.withTransaction { status ->
            AuditEntry.withNewTransaction { new AuditEntry(text: 'Stock check').save() }
            status.setRollbackOnly()
        }
        render "Kept: ${AuditEntry.countByText('Stock check')}"
    }

    private String tryEach() {
        ['supports', 'notSupported', 'mandatory', 'never'].collect { String method ->
            try {
                "$method: ${probeService."$method"()}"
            } catch (IllegalTransactionStateException e) {
                "$method: refused"
            }
        }.join('\n')
    }
}
