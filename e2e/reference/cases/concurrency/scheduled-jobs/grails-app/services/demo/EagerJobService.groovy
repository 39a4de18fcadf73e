package demo

import org.springframework.scheduling.annotation.Async
import org.springframework.scheduling.annotation.Scheduled

class EagerJobService {
    static lazyInit = false

    volatile int runs

    @Scheduled(fixedDelay = 100L)
    void failEachTime() {
        runs++
        throw new IllegalStateException('no')
    }

    @Async
    void elsewhere(Closure work) {
        work()
    }
}
