package library

import grails.gorm.transactions.Transactional

@Transactional
class ReturnService {
    def takeBack = { Long id ->
        Loan loan = Loan.get(id)
        loan.returned = true
        loan.save()
    }
}
