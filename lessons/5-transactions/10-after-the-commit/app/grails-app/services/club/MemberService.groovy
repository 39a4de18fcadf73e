package club

import grails.gorm.transactions.Transactional

@Transactional
class MemberService {
    MailService mailService
    final Map<String, String> emailCache = [ace: 'ada@example.org']
    final File roster = File.createTempFile('roster', '.txt')

    void join(String nickname, String email) {
        new Member(nickname: nickname, email: email).save()
        announce(nickname, email)
    }

    void announce(String nickname, String email) {
        emailCache[nickname] = email
        roster << "$email\n"
        mailService.welcome(email)
    }
}
