check('Seat A1 belongs to Di') {
    def resell = request('Resell a seat')
    assert resell.status == 200 : 'The new row reaches the table while the old one is still there'
    assert rows('booking').find { it.seat == 'A1' }?.guest == 'Di' : 'Her booking is not in the table'
}

check('After one cancellation, two bookings are counted') {
    def answer = request('Cancel and count').body
    assert !rows('booking').any { it.seat == 'A2' } : 'The booking of A2 is still in the table'
    assert answer?.endsWith(' 2') : "It says: ${answer ?: 'nothing'}"
}
