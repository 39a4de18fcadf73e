package museum

class TicketInterceptor {
    boolean before() {
        Probe.look 'Interceptor'
        true
    }
}
