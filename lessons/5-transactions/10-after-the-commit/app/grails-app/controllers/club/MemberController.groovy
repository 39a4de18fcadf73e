package club

import grails.gorm.transactions.Transactional

class MemberController {
    MemberService memberService
    MailService mailService

    @Transactional
    def join(String nickname, String email) {
        memberService.join(nickname, email)
        render "Welcome, $nickname!"
    }

    def outside() {
        render "Mailed: $mailService.sent\nCached: $memberService.emailCache\nIn the file: $memberService.roster.text"
    }
}
