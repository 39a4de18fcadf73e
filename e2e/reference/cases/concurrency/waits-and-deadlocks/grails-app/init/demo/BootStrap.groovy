package demo

class BootStrap {
    def init = {
        Seat.withTransaction {
            ['A', 'B', 'C'].each { new Seat(code: it).save(failOnError: true) }
        }
    }
}
