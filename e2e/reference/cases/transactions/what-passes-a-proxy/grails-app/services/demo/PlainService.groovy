package demo

class PlainService extends Desk {

    String step() {
        state()
    }

    String overridden() {
        "${state()} then ${super.overridden()}"
    }
}
