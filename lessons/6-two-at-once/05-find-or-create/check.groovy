checkEveryOrder('Ann is a member once, in every order') {
    int count = rows('member').count { it.email == 'ann@example.com' }
    assert count == 1 : "The table has $count rows for her"
}

checkEveryOrder('Both clicks welcome that member') {
    def id = rows('member').find { it.email == 'ann@example.com' }?.id
    for (click in [request('Click Join'), request('Click it again')]) {
        assert click.status == 200 : "The request \"$click.name\" ends with status $click.status"
        assert click.body == "Welcome, member ${id}." : "The request \"$click.name\" names another member than $id"
    }
}
