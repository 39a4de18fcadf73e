check('Six vouchers are stored') {
    def stored = rows('voucher').size()
    assert stored == 6 : "The table has $stored. What is cleared before its flush is never written"
}

check('The flushes check no more than 12 objects in all') {
    def checked = flushes*.checked
    assert checked.sum(0) <= 12 : "They check ${checked.join(' + ')} = ${checked.sum()}"
}
