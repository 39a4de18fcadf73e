package payroll

class Payment {
    String employee
    String iban
}
