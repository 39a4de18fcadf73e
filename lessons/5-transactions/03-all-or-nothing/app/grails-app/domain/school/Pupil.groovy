package school

class Pupil {
    String name
    Integer age

    static constraints = {
        age range: 5..18
    }
}
