package kennel

import grails.validation.Validateable

class StayController {
    def book(StayCommand stay) {
        render "Booked: ${stay.pets.values().join(' and ')}. Errors: $stay.errors.errorCount"
    }
}

class StayCommand implements Validateable {
    Map<String, Pet> pets = [bird: new Bird(), dog: new Dog()]
}
