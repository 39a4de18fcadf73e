package demo

import org.springframework.transaction.annotation.Transactional

class RoundaboutService extends RoundaboutDesk {

    @Transactional
    String step() {
        state()
    }
}
