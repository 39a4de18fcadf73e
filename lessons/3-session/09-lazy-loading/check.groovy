def expected = ['Breakfast', 'Lunch', 'Drivetime', 'Late'].collect { "$it: 2 tracks" }.join('\n')

check('The list takes at most two queries') {
    def list = request('List the shows')
    assert list.body == expected : 'It does not list each of the four shows once, with its two tracks'
    def selects = list.statements.count { it.verb == 'select' }
    assert selects in 1..2 : "It takes $selects queries"
}

check('The export works') {
    assert request('Export them').body == expected : 'The tracks are not loaded by the time that their session closes'
}
