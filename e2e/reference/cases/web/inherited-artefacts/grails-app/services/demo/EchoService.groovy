package demo

import org.springframework.context.event.EventListener
import org.springframework.transaction.event.TransactionalEventListener

class EchoService extends Hearing {

    @EventListener
    void heard(Rung event) {
        Diary.note "EchoService heard ${event.source} under its own annotation"
    }

    @TransactionalEventListener(fallbackExecution = true)
    void heardAnyway(Rung event) {
        Diary.note "EchoService heard ${event.source} with no factory"
    }
}
