package payroll

import org.springframework.transaction.annotation.Transactional

class PayrollService {
    List<String> payAll(Map<String, String> accounts) {
        List<String> unpaid = []
        accounts.each { String employee, String iban ->
            try {
                pay(employee, iban)
            } catch (IllegalArgumentException e) {
                unpaid << employee
            }
        }
        unpaid
    }

    @Transactional
    void pay(String employee, String iban) {
        new Payslip(employee: employee).save(flush: true)
        if (!iban) {
            throw new IllegalArgumentException("$employee has no account")
        }
        new Payment(employee: employee, iban: iban).save(flush: true)
    }
}
