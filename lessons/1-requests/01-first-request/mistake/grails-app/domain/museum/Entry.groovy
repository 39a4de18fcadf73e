package museum

class Entry {
    String name
    String town

    static constraints = {
        town nullable: true
    }
}
