package pharmacy

import grails.gorm.transactions.Transactional
import org.springframework.transaction.annotation.Propagation

@Transactional(propagation = Propagation.REQUIRES_NEW)
class AuditService {
    void record(String text) {
        new AuditEntry(text: text).save()
    }
}
