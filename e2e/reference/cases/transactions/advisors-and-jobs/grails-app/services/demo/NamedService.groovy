package demo

import grails.gorm.transactions.Transactional

@Transactional
class NamedService {
    void sell() { Log.note('body') }
    void lend() { Log.note('body') }
}
