package library

import grails.gorm.transactions.Transactional

@Transactional
class RenewalService {
    void renew(Long id) {
        Loan loan = Loan.get(id)
        loan.days += 14
        loan.save()
    }
}
