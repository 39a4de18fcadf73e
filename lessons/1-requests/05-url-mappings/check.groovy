check('A year, and a month of it, open the archive') {
    def year = request('A year').body ?: ''
    assert !year.contains('post') : 'The year is still taken for the slug of a post, wherever the two mappings stand'
    assert year.contains('archive of 2031') : 'The year does not reach the archive'
    assert request('A month').body?.contains('month 05') : 'The month no longer reaches the archive'
}

check('A post keeps its address') {
    assert request('A post').body?.contains('post called first-frost') : 'The post is no longer found by its slug'
}
