package demo

class Address {
    String town
    String street

    static constraints = {
        street nullable: true
    }
}
