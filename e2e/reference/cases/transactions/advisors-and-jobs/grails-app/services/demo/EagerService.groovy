package demo

import org.springframework.scheduling.annotation.Scheduled

class EagerService {
    static lazyInit = false
    static transactional = false

    def neededService

    @Scheduled(initialDelay = 200L, fixedDelay = 86400000L)
    void run() { Log.job('eager') }
}
