package museum

class Entry {
    String name
    String city

    static constraints = {
        city nullable: true
    }
}
