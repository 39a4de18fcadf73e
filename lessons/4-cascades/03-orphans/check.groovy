check('Rain has no row') {
    assert request('Drop a track').status == 200 : 'The request fails. A deleted track must leave its collection too'
    assert !rows('track').any { it.title == 'Rain' } : 'Its row is still there'
}

check('Dawn stays in its playlist') {
    assert rows('track').find { it.title == 'Dawn' }?.playlist_id == '1' : 'Dawn has left the playlist too'
}
