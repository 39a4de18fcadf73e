package clinic

class ClinicController {
    ClinicService clinicService

    def register(String name, String owner) {
        clinicService.register(name, owner)
        render "$name is registered"
    }

    def vet(Long id, String name) {
        clinicService.assignVet(id, name)
        render "The vet is $name"
    }

    def chip(Long id, String code) {
        clinicService.fitChip(id, code)
        render "The chip is $code"
    }

    def visit(String reason, String room) {
        Visit.withTransaction {
            new Visit(reason: reason, room: new Room(name: room)).save()
        }
        render "Booked in $room"
    }
}
