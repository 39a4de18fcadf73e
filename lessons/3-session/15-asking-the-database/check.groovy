check('The sale is stored') {
    assert rows('sale').count { it.item == 'Cake' } == 1 : 'The table does not hold exactly one cake'
}

check('The takings include it') {
    def answer = request('Sell a cake').body
    assert answer?.endsWith(' 15') : "The sum is taken before the insert has run. It says: ${answer ?: 'nothing'}"
}
