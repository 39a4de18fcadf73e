package demo

class OptedOutService extends Desk {

    static transactional = false

    String step() {
        state()
    }

    String overridden() {
        "${state()} then ${super.overridden()}"
    }
}
