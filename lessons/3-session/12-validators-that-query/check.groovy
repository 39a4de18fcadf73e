def bidFor = { title -> rows('lot').find { it.title == title }?.bid }

check('The low bid is refused') {
    assert request('Bid 60 for the clock').body == 'Too low' : 'The validator still compares the new bid with itself'
    assert bidFor('Clock') == '100' : "The clock stands at ${bidFor('Clock')}"
}

check('The high bid is stored') {
    assert bidFor('Vase') == '200' : "The vase stands at ${bidFor('Vase')}"
}
