check('The form and the app both order for table 4') {
    ['The form', 'The app'].each { name ->
        def answer = request(name)
        assert answer.status != 422 : "$name is refused. The command needs its table, and a validation after that"
        assert answer.body == '2 Reuben for table 4' : "$name is told: ${answer.body ?: 'nothing'}"
    }
}

check('Fifty sandwiches are refused') {
    def answer = request('The app asks for too many')
    assert answer.status == 422 && answer.body.contains('quantity') : 'The quantity is no longer checked'
}
