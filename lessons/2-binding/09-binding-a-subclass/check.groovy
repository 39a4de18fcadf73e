def answer = { request('A bird and a dog').body ?: '' }

check('Kiwi is a green bird') {
    assert answer().contains('bird') : 'No bird is booked'
    assert answer().contains('Kiwi, a green bird') : 'The bird lacks its fields: the binder does not fill what a map already holds'
}

check('Rex is a dog with 3 walks') {
    assert answer().contains('dog') : 'No dog is booked'
    assert answer().contains('Rex, a dog with 3 walks') : 'The dog lacks its fields'
}
