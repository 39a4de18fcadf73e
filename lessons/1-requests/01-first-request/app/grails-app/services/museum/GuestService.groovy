package museum

import grails.gorm.transactions.Transactional

@Transactional
class GuestService {
    void add(Entry entry) {
        entry.save()
    }
}
