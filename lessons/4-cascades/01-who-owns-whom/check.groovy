check('Ada gets an invoice with two lines') {
    def statements = [request('Draft an invoice for Ada'), request('Add a line for Ada')]*.statements.flatten()
    def inserts = statements.count { it.verb == 'insert' && it.table == 'line' }
    assert inserts == 2 : "Lines inserted: $inserts"
}

check('Cancelling removes the invoice and its lines') {
    assert request("Cancel Ada's invoice").status == 200 : 'The request still fails'
    assert rows('invoice').every { it.customer != 'Ada' } : 'The invoice is still there'
    assert rows('line').every { it.item == 'Jam' } : 'Its lines are still there'
}

check("Bo's invoice keeps its line") {
    def invoice = rows('invoice').find { it.customer == 'Bo' }
    assert invoice && rows('line').any { it.invoice_id == invoice.id } : "Bo's invoice or its line is gone"
}
