check('Minus four planks are refused') {
    def status = request('Minus four planks').status
    assert status == 422 : "The order gets status $status"
}

check('Sound orders go through') {
    assert request('A sound order').body?.contains('2 posts') : 'The sound order is no longer accepted'
    assert request('An order with a gap').body?.contains('2 posts') : 'The order with a gap fails: its list holds nulls'
}
