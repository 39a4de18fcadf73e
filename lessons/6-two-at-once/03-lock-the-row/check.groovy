checkEveryOrder('Both bookings succeed, in every order') {
    for (booking in requests) {
        assert booking.status == 200 : "The request \"$booking.name\" ends with status $booking.status"
    }
}

checkEveryOrder('5 seats are left, in every order') {
    def left = rows('performance')[0]?.seats_left
    assert left == '5' : "The table says $left"
}
