package clinic

class Pet {
    String name
    Owner owner
    Vet vet
    Chip chip

    static constraints = {
        vet nullable: true
        chip nullable: true
    }
}
