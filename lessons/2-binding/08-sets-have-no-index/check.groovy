def nadias = { rows('singer').findAll { it.name == 'Nadia' } }

check('There is one Nadia') {
    assert nadias().size() < 2 : 'There are two. The binder still sees a set, sorted or not, and no id'
    assert nadias() : 'She is gone'
}

check('Her own row says mezzo') {
    def voice = nadias().find { it.id == '2' }?.voice
    assert voice == 'mezzo' : "The row with her id says ${voice ?: 'nothing'}"
}
