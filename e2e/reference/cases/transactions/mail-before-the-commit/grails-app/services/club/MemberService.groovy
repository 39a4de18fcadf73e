package club

import grails.gorm.transactions.Transactional

@Transactional
class MemberService {
    MailService mailService
    Map<String, String> emailCache = [ace: 'ada@example.org']

    void join(String nickname, String email) {
        new Member(nickname: nickname, email: email).save()
        announce(nickname, email)
    }

    void announce(String nickname, String email) {
        emailCache[nickname] = email
        mailService.welcome(email)
    }
}
