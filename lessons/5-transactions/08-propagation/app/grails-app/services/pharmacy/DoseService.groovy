package pharmacy

import grails.gorm.transactions.Transactional

@Transactional
class DoseService {
    AuditService auditService

    void dispense(String drug, int milligrams) {
        new Dose(drug: drug, milligrams: milligrams).save()
        auditService.record("Asked for $milligrams mg of $drug")
        if (milligrams > 1000) {
            throw new IllegalArgumentException('That is too much')
        }
    }
}
