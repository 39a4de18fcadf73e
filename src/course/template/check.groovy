// A check sees what the run did, and never the source. The learner reads the message of an assert that fails.

check('The answer counts two books') {
    def answer = request('Add a book').body
    assert answer == 'Books on the shelf: 2' : "It says \"${answer ?: 'nothing'}\"."
}

check('The new book is in the table') {
    assert rows('book')*.title.contains('Emma') : 'Emma was not saved.'
}
