package demo

import org.springframework.scheduling.annotation.Scheduled

class NeededService {
    static transactional = false

    @Scheduled(initialDelay = 200L, fixedDelay = 86400000L)
    void run() { Log.job('needed') }
}
