package demo

class Tower extends Named implements Stamped {
    int height

    static constraints = {
        stamp nullable: true
    }
}
