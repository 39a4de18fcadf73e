checkEveryOrder('Both transfers succeed, in every order') {
    for (transfer in requests) {
        assert transfer.status == 200 : "The request \"$transfer.name\" ends with status $transfer.status"
    }
}

checkEveryOrder('Ann ends with 80 and Bob with 120') {
    def balances = rows('account').collectEntries { [it.holder, it.balance] }
    assert balances == [Ann: '80', Bob: '120'] : "Ann has $balances.Ann and Bob has $balances.Bob"
}
