package shop

import org.springframework.dao.OptimisticLockingFailureException

class StockController {
    StockService stockService

    def take(Long id, int count) {
        try {
            stockService.take(id, count)
        } catch (OptimisticLockingFailureException e) {
            // The rollback has cleared the session,
            // so this reads the row again.
            stockService.take(id, count)
        }
        render "Took $count."
    }
}
