package cafe

import grails.gorm.transactions.Transactional

@Transactional
class CardService {
    int topUp(Long id, int amount) {
        Card card = Card.get(id)
        // The database adds, so that two tills cannot overwrite each other.
        Card.executeUpdate('update Card set balance = balance + :amount where id = :id', [amount: amount, id: id])
        Card afterwards = Card.get(id)
        afterwards.balance
    }
}
