package demo

import org.springframework.transaction.annotation.Transactional

@Transactional
class SpringClassService extends Desk {

    String step() {
        state()
    }

    String overridden() {
        "${state()} then ${super.overridden()}"
    }
}
