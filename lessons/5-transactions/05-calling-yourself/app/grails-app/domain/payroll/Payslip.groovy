package payroll

class Payslip {
    String employee
}
