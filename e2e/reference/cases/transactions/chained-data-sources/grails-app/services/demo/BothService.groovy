package demo

import grails.gorm.transactions.Transactional

@Transactional
class BothService {
    static datasource = 'archive'

    void run(Closure work) { work() }
}
