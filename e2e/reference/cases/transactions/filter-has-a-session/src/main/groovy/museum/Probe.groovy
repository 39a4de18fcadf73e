package museum

import org.springframework.transaction.support.TransactionSynchronizationManager

class Probe {
    static final List<String> seen = []

    static void look(String place) {
        boolean inTransaction = TransactionSynchronizationManager.isActualTransactionActive()
        String line = "$place: ${inTransaction ? 'in a transaction' : 'no transaction'}, ${Ticket.count()} sold"
        println line
        seen << line
    }
}
