package demo

import grails.events.EventPublisher

class BusController implements EventPublisher {
    VoiceService voiceService
    EarService earService

    def byMethodName() { hear { voiceService.sum(1, 2) } }

    def afterCommit() { hear { voiceService.store('good') } }

    def afterException() { hear { voiceService.store('bad') } }

    def untyped() { hear { voiceService.risky(false) } }

    def errorEvent() { hear { voiceService.risky(true) } }

    def afterRollback() { hear { voiceService.undone() } }

    def toClosure() { hear { notify('pair', 'a', 2) } }

    def toTwoParameters() { hear { notify('two', 'a', 2) } }

    def noSession() { hear { publish('bare', 'a') } }

    def nobodyListens() { hear { notify('silence', 1) } }

    private void hear(Closure work) {
        try {
            work()
        } catch (IllegalStateException ignored) {
        }
        render "${earService.next()}"
    }
}
