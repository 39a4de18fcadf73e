package demo

import org.springframework.context.event.EventListener

trait Overhearing {

    @EventListener
    void overheard(Rung event) {
        Diary.note "${getClass().simpleName} overheard ${event.source}"
    }
}
