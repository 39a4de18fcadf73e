package shop

import grails.gorm.transactions.Transactional

@Transactional
class MemberService {
    Member edit(Long id, Map form) {
        Member member = Member.get(id)
        member.properties = form
        member.save(failOnError: true)
    }
}
