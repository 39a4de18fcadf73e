package demo

class Kennel {
    String name
    Pet pet

    static constraints = {
        pet unique: true
    }
}
