check('Ada has her new name and city') {
    def ada = rows('member').find { it.id == '1' }
    assert ada?.name == 'Ada L.' && ada.city == 'Bruges' : "Her row says ${ada?.name} in ${ada?.city}"
}

check('Mallory tries, and is no administrator') {
    assert request('Mallory adds three fields').status < 500 : 'Her request ends in an error'
    assert rows('member').find { it.id == '2' }?.admin == 'false' : 'Her `admin` column is not `false`'
}
