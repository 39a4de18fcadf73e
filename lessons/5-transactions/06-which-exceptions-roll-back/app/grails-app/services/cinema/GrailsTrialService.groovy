package cinema

import grails.gorm.transactions.Transactional

class GrailsTrialService {
    @Transactional
    void byDefault(String name, Exception failure) throws Exception {
        new Trial(name: name).save(flush: true)
        throw failure
    }

    @Transactional(noRollbackFor = IllegalStateException)
    void lenient(String name, Exception failure) throws Exception {
        new Trial(name: name).save(flush: true)
        throw failure
    }
}
