check('The till shows 25') {
    def answer = request('Top up by 20').body
    assert answer?.endsWith(' 25') : "It says: ${answer ?: 'nothing'}"
}

check('The row holds 25') {
    def balance = rows('card').first().balance
    assert balance == '25' : "It holds $balance"
}
