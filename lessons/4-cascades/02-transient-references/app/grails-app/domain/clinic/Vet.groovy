package clinic

class Vet {
    String name

    static hasMany = [patients: Pet]
}
