check('No money is lost or made') {
    def total = rows('account').sum { it.balance as int }
    assert total == 100 : "The accounts hold $total in all, and began with 100. One half of a transfer has committed alone"
}

check('The good transfer arrives') {
    def balance = rows('account').find { it.holder == 'Cy' }.balance
    assert balance == '10' : "Cy has $balance"
}
