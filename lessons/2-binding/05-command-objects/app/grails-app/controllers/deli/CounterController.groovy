package deli

import grails.validation.Validateable

class CounterController {
    def greet(PersonCommand guest, PersonCommand waiter) {
        render "$waiter.name serves $guest.name"
    }

    def show(Sandwich sandwich) {
        render "The argument is ${sandwich?.name}"
    }
}

class PersonCommand implements Validateable {
    String name
}
