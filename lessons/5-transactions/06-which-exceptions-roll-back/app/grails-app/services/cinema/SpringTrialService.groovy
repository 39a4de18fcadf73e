package cinema

import org.springframework.transaction.annotation.Transactional

class SpringTrialService {
    @Transactional
    void byDefault(String name, Exception failure) throws Exception {
        new Trial(name: name).save(flush: true)
        throw failure
    }

    @Transactional(rollbackFor = IOException)
    void strict(String name, Exception failure) throws Exception {
        new Trial(name: name).save(flush: true)
        throw failure
    }
}
