package demo

import grails.gorm.transactions.Transactional

@Transactional
class OtherService {
    void sell() { Log.note('body') }
    void lend() { Log.note('body') }
}
