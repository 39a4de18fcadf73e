package bank

import grails.gorm.transactions.Transactional

@Transactional
class TransferService {
    void send(Long from, Long to, int amount) {
        [from, to].sort().each { Account.lock(it) }
        Account payer = Account.get(from)
        Account payee = Account.get(to)
        payer.balance -= amount
        payee.balance += amount
    }
}
