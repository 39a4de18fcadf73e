check('The open trip is renamed') {
    def rename = request('Rename it')
    assert rename.status == 200 : 'The session is still handed a second object for a row that it holds'
    assert rows('trip').any { it.id == '1' && it.name == 'Seaside' } : 'The new name is not in the table'
}

check('A name that is taken is refused') {
    assert request('Try a name that is taken').body == 'Lakes is taken' : 'The answer does not say that Lakes is taken'
}
