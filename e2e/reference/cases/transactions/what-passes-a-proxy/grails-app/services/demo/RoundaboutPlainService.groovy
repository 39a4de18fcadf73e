package demo

class RoundaboutPlainService extends RoundaboutDesk {

    String step() {
        state()
    }
}
