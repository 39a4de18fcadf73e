check('Ada has a row') {
    assert rows('owner').any { it.name == 'Ada' } : 'Nothing saves her, and no save cascades to her'
}

check('Rex has a row that points at hers') {
    def rex = rows('pet').find { it.name == 'Rex' }
    assert rex : 'Rex has no row'
    assert rex.owner_id && rex.owner_id == rows('owner').find { it.name == 'Ada' }?.id : 'His row does not point at Ada'
}
