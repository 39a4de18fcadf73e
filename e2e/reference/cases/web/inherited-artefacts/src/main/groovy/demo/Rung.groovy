package demo

import org.springframework.context.ApplicationEvent

class Rung extends ApplicationEvent {
    Rung(Object source) {
        super(source)
    }
}
