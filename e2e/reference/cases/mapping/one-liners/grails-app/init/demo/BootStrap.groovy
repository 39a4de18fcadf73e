package demo

class BootStrap {

    def init = { servletContext ->
        Pet.withTransaction {
            Toy ball = new Toy(name: 'ball').save(failOnError: true, flush: true)
            new Pet(name: 'Tom').save(failOnError: true, flush: true)
            Dog rex = new Dog(name: 'Rex').addToToys(ball).save(failOnError: true, flush: true)
            Keeper ann = new Keeper(name: 'Ann', home: new Address(town: 'Ayr'), favourite: rex).save(failOnError: true, flush: true)
            new Visit(keeper: ann, day: 1, reason: 'walk').save(failOnError: true, flush: true)
        }
    }
}
