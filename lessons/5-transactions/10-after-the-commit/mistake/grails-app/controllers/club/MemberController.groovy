package club

class MemberController {
    MemberService memberService
    MailService mailService

    def join(String nickname, String email) {
        memberService.join(nickname, email)
        render "Welcome, $nickname!"
    }

    def outside() {
        render "Mailed: $mailService.sent\nCached: $memberService.emailCache\nIn the file: $memberService.roster.text"
    }
}
