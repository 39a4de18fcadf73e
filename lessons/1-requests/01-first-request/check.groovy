check('Her row holds Ghent') {
    def ada = rows('entry').find { it.name == 'Ada' }
    assert ada : 'There is no row for Ada'
    assert 'Ghent' in ada.values() : 'No column of her row holds the town'
}

check('The page shows it') {
    def page = request('Ada signs')
    assert page.status == 200 : 'The page fails. A view may still ask for a property that is gone'
    assert page.body.contains('Ghent') : 'The page does not mention Ghent'
}
