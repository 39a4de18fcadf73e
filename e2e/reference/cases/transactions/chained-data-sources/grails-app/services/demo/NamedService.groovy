package demo

import grails.gorm.transactions.Transactional

@Transactional('archive')
class NamedService {
    void run(Closure work) { work() }
}
