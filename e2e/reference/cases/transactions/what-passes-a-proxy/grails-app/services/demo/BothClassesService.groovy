package demo

import org.springframework.transaction.annotation.Transactional

@Transactional
class BothClassesService extends ReadingDesk {

    String step() {
        state()
    }

    String overridden() {
        "${state()} then ${super.overridden()}"
    }
}
