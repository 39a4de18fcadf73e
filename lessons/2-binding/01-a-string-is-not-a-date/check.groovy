def search = { request('After the first of February') }

check('The search asks for the first of February') {
    assert search().status == 200 : 'The request fails'
    def values = search().statements*.parameters.flatten()
    assert values.any { it?.startsWith('2031-02-01') } : 'No query got the date that the URL names'
}

check('It finds Reed, and not Moss') {
    assert search().body?.contains('Reed') : 'The delivery in March is missing'
    assert !search().body.contains('Moss') : 'The delivery in January is found too'
}
