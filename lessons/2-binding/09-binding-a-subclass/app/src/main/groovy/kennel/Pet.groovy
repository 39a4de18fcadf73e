package kennel

abstract class Pet {
    String name

    static Pet of(String kind) {
        kind == 'bird' ? new Bird() : new Dog()
    }
}

class Bird extends Pet {
    String featherColor

    String toString() { "$name, a $featherColor bird" }
}

class Dog extends Pet {
    Integer walks

    String toString() { "$name, a dog with $walks walks" }
}
