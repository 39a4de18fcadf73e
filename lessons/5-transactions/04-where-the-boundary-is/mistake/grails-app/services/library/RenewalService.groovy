package library

class RenewalService {
    static transactional = true

    void renew(Long id) {
        Loan loan = Loan.get(id)
        loan.days += 14
        loan.save(flush: true)
    }
}
