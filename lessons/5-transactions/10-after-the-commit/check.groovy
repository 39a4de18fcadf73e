def outside = { request('Look at the mail and the cache').body ?: '' }

check('Cy is stored, mailed and cached') {
    assert rows('member').any { it.nickname == 'cyan' } : 'Cy is not in the table'
    assert outside().count('cy@example.org') == 2 : 'Cy is missing from the mail or from the cache'
}

check('Bo is neither mailed nor cached') {
    assert !outside().contains('bo@example.org') : 'The mail or the cache entry still comes before the insert that fails'
}

check('Bo is not welcomed') {
    def answer = request('Bo picks a nickname that is taken').body
    assert !answer?.contains('Welcome') : 'The answer leaves before the commit fails'
}
