package gym

import grails.gorm.transactions.Transactional

@Transactional
class VoucherService {
    void issue(String code) {
        new Voucher(code: code).save()
    }
}
