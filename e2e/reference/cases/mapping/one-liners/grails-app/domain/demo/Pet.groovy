package demo

class Pet {
    String name

    static hasMany = [toys: Toy, tricks: String]

    static mapping = {
        discriminator column: 'kind', value: 'any'
    }

    String toString() {
        name
    }
}
