package demo

import org.springframework.transaction.support.TransactionSynchronizationManager

class Log {
    static final List<String> lines = Collections.synchronizedList([])
    static final List<String> jobs = Collections.synchronizedList([])

    static void note(String text) { lines << placed(text) }

    static void job(String name) { jobs << placed(name) }

    private static String placed(String text) {
        TransactionSynchronizationManager.isActualTransactionActive() ? text + ' in a transaction' : text
    }
}
