package demo

import grails.gorm.transactions.Transactional
import org.springframework.transaction.annotation.Propagation

@Transactional
class BillingService {
    void run(Closure work) { work(transactionStatus) }

    @Transactional(propagation = Propagation.REQUIRES_NEW)
    void apart(Closure work) { work() }

    @Transactional(propagation = Propagation.MANDATORY)
    void mandatory(Closure work) { work() }

    @Transactional(readOnly = true)
    void reading(Closure work) { work() }
}
