def lines = { request('Search for basil').body?.readLines() ?: [] }

check('The search finds the pesto, and nothing else') {
    assert lines()[0] == 'Found: Pesto' : "It says: ${lines()[0] ?: 'nothing'}"
}

check('The special lists all three ingredients') {
    assert lines()[1]?.endsWith('basil, oil, walnuts') : 'The search still fills the collection from the rows that matched'
}
