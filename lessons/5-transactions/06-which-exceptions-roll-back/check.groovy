check('Only the paid seat is taken') {
    def places = rows('seat')*.place.sort()
    assert 'F8' in places : 'The paid seat F8 is not stored'
    assert !('F7' in places) : 'F7 is stored, so the declined card still lets the transaction commit'
}

check('The customer hears that the card was declined') {
    assert request('Book with an expired card').body == 'Your card was declined' : 'The answer does not say so'
}
