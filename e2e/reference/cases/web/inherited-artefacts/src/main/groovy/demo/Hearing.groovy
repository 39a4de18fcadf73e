package demo

import org.springframework.context.event.EventListener
import org.springframework.transaction.event.TransactionalEventListener

abstract class Hearing {

    @EventListener
    void heard(Rung event) {
        Diary.note "${getClass().simpleName} heard ${event.source}"
    }

    @TransactionalEventListener
    void heardLater(Rung event) {
        Diary.note "${getClass().simpleName} heard ${event.source} after the commit"
    }
}
