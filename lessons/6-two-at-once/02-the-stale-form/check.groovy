check("Ann's edit is saved") {
    assert request('Ann mends the title').statements.any { it.verb == 'update' } : 'Her form is up to date, and nothing was written'
}

check("Bob's old form does not undo it") {
    def title = rows('page')[0]?.title
    assert title == 'Opening hours' : "The title is \"$title\" again"
}

check('Bob is not told that it was saved') {
    def bob = request('Bob changes the hours')
    assert bob.status < 500 : 'He gets an error page'
    assert bob.status >= 400 || bob.body != request('Ann mends the title').body : 'He gets the same answer as Ann'
}
