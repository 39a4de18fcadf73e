package shop

class BootStrap {
    def init = {
        Member.withTransaction {
            new Member(name: 'Ada', city: 'Ghent').save()
            new Member(name: 'Mallory', city: 'Ghent').save()
        }
    }
}
