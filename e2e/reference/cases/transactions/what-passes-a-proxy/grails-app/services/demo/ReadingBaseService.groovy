package demo

class ReadingBaseService extends ReadingDesk {

    String step() {
        state()
    }

    String overridden() {
        "${state()} then ${super.overridden()}"
    }
}
