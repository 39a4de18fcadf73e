check('Ada pays the card fee') {
    def answer = request('Ada pays by card').body
    assert answer?.endsWith(': 2') : "Her card is not recognised. The answer is: ${answer ?: 'nothing'}"
}

check('Bo does not') {
    def answer = request('Bo pays by invoice').body
    assert answer?.endsWith(': 0') : "His invoice is taken for a card. The answer is: ${answer ?: 'nothing'}"
}
