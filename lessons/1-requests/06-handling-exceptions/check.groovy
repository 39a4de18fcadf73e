check('Ada is told that her card was declined') {
    assert request("Ada's card is declined").status == 402 : 'She no longer gets the answer with status 402'
}

check('Only the seat that Bo paid for is gone') {
    def seats = rows('screening')[0]?.seats
    assert seats != '7' : 'Her two seats are gone too: the handler still keeps the failure from the transaction'
    assert seats == '9' : "There are $seats seats left, and there should be 9"
}
