package payroll

class PayrollController {
    PayrollService payrollService

    def payAll() {
        render "Unpaid: ${payrollService.payAll(Ada: 'GB01', Bo: '')}"
    }

    def pay(String employee, String iban) {
        payrollService.pay(employee, iban)
        render 'Paid'
    }
}
