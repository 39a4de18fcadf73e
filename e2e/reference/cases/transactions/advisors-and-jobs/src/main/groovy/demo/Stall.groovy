package demo

import org.springframework.scheduling.annotation.Scheduled

class Stall {
    void sell() { Log.note('body') }

    @Scheduled(initialDelay = 200L, fixedDelay = 86400000L)
    void run() { Log.job('resource') }
}
