check('`ab1 2cd` is in the area AB1') {
    def answer = request('A postcode')
    assert answer.status != 422 : 'The binder still has no converter for it. A converter counts only as a bean'
    assert answer.body?.contains('AB1') : "The answer is: ${answer.body ?: 'an error'}"
}

check('`nowhere` is refused') {
    assert request('Not a postcode').status == 422 : 'It should be refused with status 422'
}
