package race

class Runner {
    String name
    Integer age

    static constraints = {
        name size: 2..30
        age min: 16
    }
}
