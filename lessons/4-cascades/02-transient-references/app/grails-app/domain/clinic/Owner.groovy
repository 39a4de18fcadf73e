package clinic

class Owner {
    String name

    static hasMany = [pets: Pet]
}
