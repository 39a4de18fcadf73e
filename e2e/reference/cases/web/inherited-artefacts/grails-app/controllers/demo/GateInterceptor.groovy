package demo

class GateInterceptor extends Guarding {

    GateInterceptor() {
        match(controller: 'town', action: 'hello')
    }

    boolean before() {
        admits()
    }
}
