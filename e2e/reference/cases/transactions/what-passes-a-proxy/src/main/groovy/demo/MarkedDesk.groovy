package demo

import org.springframework.transaction.annotation.Transactional

abstract class MarkedDesk extends Desk {

    @Transactional(readOnly = true)
    String inherited() {
        state()
    }

    @Transactional
    String overridden() {
        state()
    }
}
