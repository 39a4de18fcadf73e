check('Both bad lines are reported') {
    def answer = request('Upload a file with two bad lines').body ?: ''
    def missing = ['Line 2', 'Line 4'].findAll { !answer.contains(it) }
    assert !missing : "The answer does not name ${missing.join(' or ').toLowerCase()}. The import has to go on after a bad line"
}

check('Only the good file is stored') {
    def names = rows('pupil')*.name.sort()
    assert names == ['Ed'] : "The table holds ${names.join(', ') ?: 'nobody'}"
}
