package bank

import grails.gorm.transactions.Transactional

@Transactional
class TransferService {
    void send(Long from, Long to, int amount) {
        Account payer = Account.lock(from)
        Account payee = Account.lock(to)
        payer.balance -= amount
        payee.balance += amount
    }
}
