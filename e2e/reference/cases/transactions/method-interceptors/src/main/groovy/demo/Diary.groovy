package demo

import org.springframework.transaction.support.TransactionSynchronizationManager

class Diary {
    static List<String> lines = []

    static void note(String text) {
        lines << "$text (transaction: ${TransactionSynchronizationManager.isActualTransactionActive()})".toString()
    }

    static String drain() {
        String text = lines.join('\n')
        lines.clear()
        text
    }
}
