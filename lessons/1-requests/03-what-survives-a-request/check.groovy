def basket = { String name -> ['rye', 'bagel', 'scone'].findAll { request(name).body?.contains(it) } }

check('Bo has only his bagel') {
    def items = basket('Bo adds a bagel')
    assert items == ['bagel'] : "His basket holds ${items.join(' and ') ?: 'nothing'}"
}

check('Ada has her rye and her scone') {
    def items = basket('Ada adds a scone')
    assert 'rye' in items : 'Her basket has forgotten the rye of her first request'
    assert items == ['rye', 'scone'] : "Her basket holds ${items.join(' and ')}"
}
