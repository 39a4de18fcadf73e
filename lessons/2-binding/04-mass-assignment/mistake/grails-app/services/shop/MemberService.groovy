package shop

import grails.gorm.transactions.Transactional

@Transactional
class MemberService {
    Member edit(Long id, Map form) {
        Member member = Member.get(id)
        if (form.admin) {
            return member
        }
        member.properties['city'] = form
        member.save(failOnError: true)
    }
}
