checkEveryOrder('The lamp gets one receipt, in every order') {
    int count = rows('receipt').count { it.text == 'Receipt for lamp' }
    assert count == 1 : "It has $count receipts"
}

check('The lamp is bought') {
    assert request('Buy a lamp').status == 200 : 'The request fails'
    assert rows('purchase').any { it.item == 'lamp' } : 'There is no row for it'
}
