package demo

import grails.gorm.transactions.Transactional
import java.util.concurrent.LinkedBlockingQueue
import org.springframework.scheduling.annotation.Scheduled

class LazyJobService {
    final runs = new LinkedBlockingQueue()

    @Scheduled(initialDelay = 300L, fixedDelay = 600000L)
    void bare() {
        try {
            runs << Note.count()
        } catch (Exception e) {
            runs << "${Thread.currentThread().name} ${e.class.simpleName}"
        }
    }

    @Transactional
    @Scheduled(initialDelay = 600L, fixedRate = 600000L)
    void inTransaction() {
        new Note(text: 'job').save()
    }
}
