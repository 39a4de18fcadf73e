package school

class Enrolment {
    Long courseId
    String student
}
