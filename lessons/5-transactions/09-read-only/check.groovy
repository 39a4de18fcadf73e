check('The view is counted') {
    assert request('Read the article').status == 200 : 'Postgres refuses the update, because the transaction is still read-only'
    assert rows('article').first().views == '1' : 'The row does not have 1 view'
}

check('The like is counted') {
    assert request('Like it').status == 200 : 'Postgres refuses the update, because the transaction is still read-only'
    assert rows('article').first().likes == '1' : 'The row does not have 1 like'
}
