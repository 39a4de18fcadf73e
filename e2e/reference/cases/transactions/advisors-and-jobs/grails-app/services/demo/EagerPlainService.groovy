package demo

import org.springframework.scheduling.annotation.Scheduled

class EagerPlainService {
    static lazyInit = false

    @Scheduled(initialDelay = 200L, fixedDelay = 86400000L)
    void run() { Log.job('eager plain') }
}
