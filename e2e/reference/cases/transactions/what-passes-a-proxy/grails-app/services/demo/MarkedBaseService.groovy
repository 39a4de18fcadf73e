package demo

class MarkedBaseService extends MarkedDesk {

    String step() {
        state()
    }

    String overridden() {
        "${state()} then ${super.overridden()}"
    }
}
