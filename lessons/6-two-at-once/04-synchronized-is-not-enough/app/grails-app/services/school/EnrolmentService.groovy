package school

import grails.gorm.transactions.Transactional

class EnrolmentService {
    static final int PLACES = 1

    @Transactional
    boolean enrol(Long courseId, String student) {
        synchronized (this) {
            if (Enrolment.countByCourseId(courseId) >= PLACES) {
                return false
            }
            new Enrolment(courseId: courseId, student: student).save()
            return true
        }
    }
}
