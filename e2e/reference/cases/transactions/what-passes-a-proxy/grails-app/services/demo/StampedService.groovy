package demo

class StampedService extends RoundaboutDesk {

    static transactional = false

    String step() {
        state()
    }
}
