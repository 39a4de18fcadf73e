check('Ada has her tea and 10 points') {
    assert rows('purchase').any { it.buyer == 'Ada' } : 'Her purchase is not in the table'
    def points = rows('card').find { it.holder == 'Ada' }?.points
    assert points == '10' : "Her card has $points points"
}

check('Bo is thanked, and his purchase is stored') {
    assert request('Bo buys jam').status == 200 : 'His request ends in an error'
    assert rows('purchase').any { it.buyer == 'Bo' } : 'His purchase is not in the table'
}
