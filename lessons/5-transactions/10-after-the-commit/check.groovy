def outside = { request('Look at the mail, the cache and the file').body ?: '' }

check('Cy is stored, mailed, cached and filed') {
    assert rows('member').any { it.nickname == 'cyan' } : 'Cy is not in the table'
    assert outside().count('cy@example.org') == 3 : 'Cy is missing from the mail, the cache or the file'
}

check('Bo is not mailed, cached or filed') {
    assert !outside().contains('bo@example.org') : 'The mail, the cache entry or the line in the file still comes before the insert that fails'
}

check('Bo is not welcomed') {
    def answer = request('Bo picks a nickname that is taken').body
    assert !answer?.contains('Welcome') : 'The answer leaves before the commit fails'
}
