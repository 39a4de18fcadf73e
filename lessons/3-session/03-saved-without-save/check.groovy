check('The answer says 18.00') {
    def quote = request('Ask for a quote')
    assert quote.body?.contains('18.00') : "It says: ${quote.body ?: 'nothing'}"
    assert quote.statements.any { it.verb == 'select' } : 'The price was not read from the table'
}

check('No `update` reaches `book`') {
    def updates = requests*.statements.flatten().findAll { it.verb == 'update' && it.table == 'book' }
    assert !updates : 'The book is still dirty when the transaction commits'
}
