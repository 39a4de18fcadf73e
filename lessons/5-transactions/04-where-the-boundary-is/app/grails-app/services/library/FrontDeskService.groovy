package library

class FrontDeskService extends Desk {
    boolean added() {
        Probe.inTransaction()
    }
}
