check('The script gets the dishes as JSON') {
    def body = request('The script asks for JSON').body ?: ''
    assert !body.contains('<li>') : 'It gets the HTML page'
    assert body.contains('"Soup"') : 'Its answer has no dishes in it'
}

check('A visitor gets the page') {
    assert request('A visitor').body?.contains('<li>Soup') : 'The visitor no longer sees the menu as a page'
}
