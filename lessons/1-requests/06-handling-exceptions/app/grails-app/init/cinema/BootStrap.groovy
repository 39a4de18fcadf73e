package cinema

class BootStrap {
    def init = {
        Screening.withTransaction {
            new Screening(film: 'Metropolis', seats: 10).save()
        }
    }
}
