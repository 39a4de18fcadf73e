package kennel

class StayController {
    def book() {
        def pets = ['bird', 'dog'].collect { kind ->
            Pet pet = Pet.of(kind)
            bindData(pet, params['pets[' + kind + ']'])
            pet
        }
        render "Booked: ${pets.join(' and ')}."
    }
}
