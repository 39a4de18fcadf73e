package shop

class MemberController {
    MemberService memberService

    def update(Long id) {
        Member member = memberService.edit(id, params)
        render "$member.name lives in $member.city."
    }
}
