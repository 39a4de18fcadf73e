package bank

import grails.gorm.transactions.Transactional

@Transactional
class TransferService {
    void send(Long from, Long to, int amount) {
        Account payer = Account.get(from)
        Account payee = Account.get(to)
        payer.balance -= amount
        payee.balance += amount
    }
}
