package club

class BootStrap {
    def init = {
        Member.withTransaction {
            new Member(nickname: 'ace', email: 'ada@example.org').save()
        }
    }
}
