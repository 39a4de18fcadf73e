def loan = { title -> rows('loan').find { it.title == title } }

check('The renewal is committed') {
    assert request('Renew a loan').statements.any { it.verb == 'commit' } : 'No transaction commits in that request'
    assert loan('Emma').days == '28' : "The loan runs for ${loan('Emma').days} days"
}

check('The return is committed') {
    assert request('Return a book').statements.any { it.verb == 'commit' } : 'No transaction commits in that request'
    assert loan('Dune').returned == 'true' : 'The book is still out'
}
