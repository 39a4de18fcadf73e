package news

import grails.gorm.transactions.Transactional

class MemberService {
    @Transactional
    Member findOrCreate(String email) {
        Member.findOrSaveByEmail(email)
    }
}
