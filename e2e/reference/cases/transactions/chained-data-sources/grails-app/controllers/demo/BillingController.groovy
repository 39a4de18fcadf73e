package demo

import org.springframework.transaction.support.TransactionSynchronizationManager

class BillingController {
    def billingService
    def namedService
    def proxiedService
    def bothService
    def springService
    def mixedService
    def plainService

    def bill(String way, String failure) {
        billingService.run {
            new Invoice(label: way).save()
            try {
                through(way) {
                    new Receipt(label: way).save()
                    if (failure == 'inner') throw new IllegalStateException('inner')
                }
            } catch (IllegalStateException ignored) {
            }
            if (failure == 'outer') throw new IllegalStateException('outer')
        }
        render 'billed'
    }

    def alone(String way) {
        through(way) { saveBothAndFail(way) }
    }

    def inBlock() {
        Invoice.withTransaction { saveBothAndFail('block') }
    }

    def inProxy() {
        plainService.run { saveBothAndFail('proxy') }
    }

    def doomed() {
        billingService.run { status ->
            saveBoth('doomed')
            status.setRollbackOnly()
        }
        render 'doomed'
    }

    def apart() {
        billingService.run {
            saveBoth('outer')
            billingService.apart { saveBoth('apart') }
            saveBothAndFail('outer')
        }
    }

    def firstFails() {
        billingService.run { relabel('short', 'much too long for its column') }
        render 'billed'
    }

    def lastFails() {
        billingService.run { relabel('much too long for its column', 'short') }
        render 'billed'
    }

    def listening() {
        billingService.run {
            relabel('heard', 'heard')
            TransactionSynchronizationManager.registerSynchronization(new Counter())
        }
        render 'billed'
    }

    def mandatory() {
        billingService.mandatory { saveBoth('mandatory') }
    }

    def readOnly() {
        billingService.reading { relabel('read', 'read') }
        render 'read'
    }

    def outside() {
        relabel('outside', 'outside')
        render 'changed'
    }

    private void through(String way, Closure work) {
        if (way == 'direct') work()
        else if (way == 'block') Receipt.withTransaction { work() }
        else this."${way}Service".run(work)
    }

    private void relabel(String invoice, String receipt) {
        Invoice first = Invoice.list(sort: 'id')[0]
        Receipt second = Receipt.list(sort: 'id')[0]
        first.label = invoice
        second.label = receipt
    }

    private void saveBoth(String label) {
        new Invoice(label: label).save()
        new Receipt(label: label).save()
    }

    private void saveBothAndFail(String label) {
        saveBoth(label)
        throw new IllegalStateException('failed')
    }
}
