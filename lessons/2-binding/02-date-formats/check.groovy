def departure = { String ship -> rows('sailing').find { it.ship == ship }?.departs }

check('The Puffin departs on 19 August') {
    assert departure('Puffin') : 'Its sailing is refused'
    assert departure('Puffin').startsWith('2031-08-19T00:00') : "Its row says ${departure('Puffin')}"
}

check('A date with the day first still works') {
    assert departure('Tern') : 'No format fits `20/08/2031` any more'
    assert departure('Tern').startsWith('2031-08-20') : "The row of the Tern says ${departure('Tern')}"
}
