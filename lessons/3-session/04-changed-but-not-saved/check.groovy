def parcel = { id -> rows('parcel').find { it.id == id } }

check('The first parcel is shipped') {
    assert parcel('1').status == 'shipped' : 'Its row is still packed: GORM did not notice the change'
}

check('The second parcel is rerouted') {
    assert parcel('2').address == '3 Kiln Street' : 'Its row has the old address: no commit followed the change'
}

check('The good weight is stored, and the bad one is reported') {
    assert parcel('1').grams == '800' : 'The first parcel does not weigh 800 grams in the table'
    assert parcel('2').grams == '0' : 'The second parcel has a weight that is over the limit'
    assert request('Weigh both parcels').body?.contains('[2]') : 'The answer does not name parcel 2 as too heavy'
}
