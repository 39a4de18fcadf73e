package demo

class Toy {
    String name
    Date dateCreated

    static constraints = {
        dateCreated nullable: true
    }

    static mapping = {
        autoTimestamp false
    }
}
