package school

class CourseController {
    EnrolmentService enrolmentService
    RegisterService registerService

    def enrol(Long id, String student) {
        boolean hasPlace = enrolmentService.enrol(id, student)
        render hasPlace ? 'You have a place.' : 'The course is full.'
    }

    def register(Long id) {
        render registerService.print(id)
    }
}
