check('Ada is paid, and Bo is reported') {
    assert rows('payment')*.employee == ['Ada'] : 'The payments are not exactly one, for Ada'
    assert request('Pay everybody').body == 'Unpaid: [Bo]' : 'The answer does not name Bo as unpaid'
}

check('Nobody has a payslip without a payment') {
    def slips = rows('payslip')*.employee.sort()
    assert slips == ['Ada'] : "There are payslips for ${slips.join(' and ') ?: 'nobody'}. The call from `payAll` needs a transaction to roll back"
}
