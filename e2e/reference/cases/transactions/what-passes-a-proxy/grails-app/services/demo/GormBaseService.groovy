package demo

class GormBaseService extends GormDesk {

    String step() {
        state()
    }
}
