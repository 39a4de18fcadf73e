check('The tip is shown, and not stored') {
    def add = request('Add a plant')
    assert add.body?.contains('Water it today') : 'The answer does not show the tip'
    def tables = add.statements.findAll { it.verb == 'insert' }*.table
    assert tables == ['plant'] : "The request inserts into ${tables.join(' and ') ?: 'no table'}"
}

check('Bo becomes the editor') {
    def editor = rows('plant').find { it.name == 'Sage' }?.editor
    assert editor == 'Bo' : "The row says $editor, because the inherited setter does not mark the plant dirty"
}
