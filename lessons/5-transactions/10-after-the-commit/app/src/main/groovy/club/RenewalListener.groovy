package club

import grails.gorm.transactions.Transactional
import org.springframework.transaction.event.TransactionalEventListener

class RenewalListener {
    final List<String> heard = []

    @TransactionalEventListener
    void onRenewed(Renewed event) {
        println "Heard of $event.nickname"
        heard << event.nickname
    }
}
