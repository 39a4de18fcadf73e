package pharmacy

import grails.gorm.transactions.Transactional

@Transactional
class AuditService {
    void record(String text) {
        new AuditEntry(text: text).save()
    }
}
