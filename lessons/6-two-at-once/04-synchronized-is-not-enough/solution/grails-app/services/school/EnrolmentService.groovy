package school

class EnrolmentService {
    static final int PLACES = 1

    boolean enrol(Long courseId, String student) {
        synchronized (this) {
            return Enrolment.withTransaction {
                if (Enrolment.countByCourseId(courseId) >= PLACES) {
                    return false
                }
                new Enrolment(courseId: courseId, student: student).save()
                return true
            }
        }
    }
}
