check('The customer is given the reference HD-1') {
    def answer = request('Open a ticket').body?.readLines()?.first()
    assert answer?.endsWith('HD-1') : "The answer is: ${answer ?: 'nothing'}"
}

check('The row has that reference too') {
    def ticket = rows('ticket').find { it.id == '1' }
    assert ticket : 'The ticket is not in the table'
    assert ticket.reference == 'HD-1' : "Its reference is $ticket.reference, so it is still set too late for the flush"
}
