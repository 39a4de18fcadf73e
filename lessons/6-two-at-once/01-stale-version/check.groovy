check('The request succeeds') {
    assert request('Take three lamps').status == 200 : 'It ends in an error'
}

check('Both changes count, and 6 lamps are left') {
    def stock = rows('product').find { it.id == '1' }?.stock
    assert stock != '7' : "The table says 7, so the colleague's update was lost"
    assert stock == '6' : "The table says $stock"
}
