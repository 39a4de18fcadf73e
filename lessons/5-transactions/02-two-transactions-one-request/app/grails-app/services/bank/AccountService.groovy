package bank

import grails.gorm.transactions.Transactional

@Transactional
class AccountService {
    void withdraw(String holder, int amount) {
        Account account = Account.findByHolder(holder)
        if (account.balance < amount) {
            throw new IllegalStateException("$holder has too little money")
        }
        account.balance -= amount
    }

    void deposit(String holder, int amount) {
        Account account = Account.findByHolder(holder)
        if (account.closed) {
            throw new IllegalStateException("The account of $holder is closed")
        }
        account.balance += amount
    }
}
