package kennel

import grails.validation.Validateable
import grails.databinding.BindUsing

class OtherController {
    def list(ListCommand stay) {
        render "Booked: ${stay.pets.join(' and ')}. Errors: $stay.errors.errorCount"
    }

    def factory(FactoryCommand stay) {
        render "Booked: ${stay.pets.values().join(' and ')}. Errors: $stay.errors.errorCount"
    }
}

class ListCommand implements Validateable {
    List<Pet> pets = [new Bird(name: 'Kiwi', featherColor: 'plain')]
}

class FactoryCommand implements Validateable {
    @BindUsing({ command, source ->
        source['pets'].findAll { it.value instanceof Map }.collectEntries { kind, fields ->
            Pet pet = Pet.of(kind)
            fields.each { name, value -> pet[name] = value }
            [kind, pet]
        }
    })
    Map<String, Pet> pets
}
