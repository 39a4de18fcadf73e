check('The application still refuses 30 nights, and keeps no row') {
    assert request('Ask for 30 nights').body == 'Refused. Stays: 0' : 'Its answer has changed, and it was right'
}

check('The first test counts after the rollback, and passes') {
    def refused = test('a refused stay leaves no row')
    def verbs = refused.statements*.verb
    assert 'select' in verbs.dropWhile { it != 'rollback' } : 'It counts inside the transaction that has yet to roll back'
    assert refused.outcome == 'passed' : 'It fails'
}

check('The other two pass') {
    assert test('the limit is a setting').outcome == 'passed' : 'The test of the limit fails'
    assert test('a week can be booked').outcome == 'passed' : 'A week is refused, because the limit of an earlier test is still set'
}
