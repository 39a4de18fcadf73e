package demo

import org.springframework.transaction.annotation.Transactional

@Transactional(readOnly = true)
abstract class ReadingDesk extends Desk {

    String inherited() {
        state()
    }
}
