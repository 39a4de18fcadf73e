package demo

class PeekController {
    def plainService
    def advisedService
    def annotatedService

    def read(String name) {
        def service = this."${name}Service"
        render "${service.sent} ${service.getSent()} ${service.limit} ${service.open} ${service.readSent()} ${service['sent']} ${service."${'sent'}"}"
    }

    def field(String name) {
        def service = this."${name}Service"
        String before = "${service.shown} ${service.hidden} ${service.@open}"
        service.shown = 'changed'
        render "$before ${service.shown} ${service.readShown()}"
    }
}
