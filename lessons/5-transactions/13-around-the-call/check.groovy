check('The ticket is sold, and the call is recorded') {
    assert request('Sell a ticket').status == 200 : 'The sale ends in an error. A flush needs a transaction too'
    assert rows('ticket').size() == 1 : 'The ticket is not in the table'
    assert rows('usage')*.method == ['sell'] : 'No commit follows the `save()` in the method interceptor'
}

check('The job counts the tickets') {
    assert request('Wait for the daily report').body == 'Tickets sold: 1' : 'The job has no session to query with'
}
