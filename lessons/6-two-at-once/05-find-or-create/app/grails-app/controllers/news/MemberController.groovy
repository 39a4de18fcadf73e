package news

class MemberController {
    MemberService memberService

    def join(String email) {
        Member member = memberService.findOrCreate(email)
        render "Welcome, member $member.id."
    }

    def form() {}

    def joinOnce(String email) {
        withForm {
            render "Welcome, member ${memberService.findOrCreate(email).id}."
        }.invalidToken {
            render view: 'refused'
        }
    }
}
