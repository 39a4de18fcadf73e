check('Ada is entered, and Kit is not') {
    def names = rows('runner')*.name
    assert names == ['Ada'] : "The table holds ${names.join(' and ') ?: 'nobody'}"
    assert request('Ada enters').status == 200 : 'Ada is not welcomed'
}

check('Kit is told why') {
    def answer = request('Kit enters')
    assert answer.status != 500 : 'He gets an error page, which tells him nothing'
    assert answer.status == 422 : "He gets status $answer.status, as if all were well"
    assert answer.body?.contains('16') : 'The answer does not name the age limit'
}
