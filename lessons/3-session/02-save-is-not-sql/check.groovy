check('Ada is told of revision 1') {
    def answer = request('Ada changes the text').body
    assert answer?.endsWith('revision 1') : "She is told: ${answer ?: 'nothing'}"
    assert rows('page').first().text == 'Ten to six' : 'Her text is not in the table'
}

check('Bo, who changes nothing, is told the revision that the row has') {
    def answer = request('Bo saves the same text').body
    def version = rows('page').first().version
    assert answer?.endsWith("revision $version") : "The row has version $version, and he is told: ${answer ?: 'nothing'}"
}
