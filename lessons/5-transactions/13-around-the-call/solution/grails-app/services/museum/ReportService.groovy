package museum

import grails.gorm.transactions.ReadOnly
import java.util.concurrent.BlockingQueue
import java.util.concurrent.LinkedBlockingQueue
import org.springframework.scheduling.annotation.Scheduled

class ReportService {
    final BlockingQueue<String> reports = new LinkedBlockingQueue<>()

    @Scheduled(initialDelay = 1000L, fixedDelay = 86400000L)
    @ReadOnly
    void daily() {
        try {
            reports << "Tickets sold: ${Ticket.count()}".toString()
        } catch (Exception e) {
            reports << "The job failed with ${e.class.simpleName}".toString()
        }
    }
}
