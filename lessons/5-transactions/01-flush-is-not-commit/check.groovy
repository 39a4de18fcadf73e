check('The ticket is in the table') {
    assert rows('ticket')*.seat == ['12A'] : "Rows in `ticket`: ${rows('ticket').size()}"
}

check('The printer finds it, in another transaction') {
    def purchase = request('Buy a ticket')
    assert purchase.body?.contains('Printed ticket') : 'Nothing was printed'
    def insert = purchase.statements.find { it.verb == 'insert' }
    def lookUps = purchase.statements.findAll { it.verb == 'select' && it.table == 'ticket' }
    assert lookUps.any { it.transaction != insert?.transaction } : 'No other transaction looked for the ticket'
}
