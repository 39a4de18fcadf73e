check('Only the chair is bought') {
    def items = rows('purchase')*.item
    assert items == ['chair'] : "The purchases are $items"
}

check('Only the chair is shipped') {
    def items = rows('shipment')*.item.sort()
    assert 'chair' in items : 'The chair has no shipment'
    assert items == ['chair'] : "The shipments are $items. A rollback of the shop's transaction does not reach the warehouse"
}
