package demo

import org.springframework.transaction.annotation.Transactional

class SpringMethodService extends Desk {

    @Transactional
    String step() {
        state()
    }

    String overridden() {
        "${state()} then ${super.overridden()}"
    }
}
