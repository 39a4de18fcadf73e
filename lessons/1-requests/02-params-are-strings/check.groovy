def booked = { String family -> rows('booking').find { it.family == family } }

check('The families have 3 seats and 1 seat') {
    [Moss: '3', Reed: '1'].each { family, seats ->
        assert booked(family)?.seats == seats : "The $family family has ${booked(family)?.seats ?: 'no'} seats"
    }
}

check('They bring 1 pet and 2 pets') {
    [Moss: '1', Reed: '2'].each { family, pets ->
        assert booked(family)?.pets == pets : "The $family family brings $pets, and the booking says ${booked(family)?.pets}"
    }
}
