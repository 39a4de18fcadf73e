package school

import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.locks.ReentrantLock

class RegisterService {
    private final Map<Long, ReentrantLock> locks = new ConcurrentHashMap<>()

    String print(Long courseId) {
        ReentrantLock lock = locks.computeIfAbsent(courseId) { new ReentrantLock() }
        if (!lock.tryLock()) {
            return 'It is being printed already.'
        }
        try {
            return "Names printed: ${Enrolment.countByCourseId(courseId)}."
        } finally {
            lock.unlock()
        }
    }
}
