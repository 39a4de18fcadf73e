check('The prices are 11 with olives and 12 for a large one') {
    assert request('Price it with olives').status == 200 : 'The first request ends in an error'
    def answers = [request('Price it with olives').body, request('Price a large one').body]
    assert answers == ['With Olives: 11', 'Large: 12'] : "The answers are $answers"
}

check('Asking for a price writes nothing') {
    def writes = requests*.statements.flatten().findAll { it.verb in ['insert', 'update', 'delete'] }
    assert !writes : "An `${writes[0]?.verb}` reaches `${writes[0]?.table}`, because the session still holds the changed pizza"
}
