package shop

class MemberController {
    MemberService memberService

    def update(Long id) {
        Member member = memberService.edit(id, params)
        render "$member.name lives in $member.city."
    }

    def compare() {
        def (included, excluded, prefixed) = [new Member(), new Member(), new Member()]
        bindData(included, params, [include: ['name']])
        bindData(excluded, params, [exclude: ['name']])
        bindData(prefixed, params, 'friend')
        render([included, excluded, prefixed].collect { "$it.name, admin $it.admin, $it.credit euros" }.join('\n'))
    }
}
