package club

class RenewalController {
    RenewalListener renewalListener

    def renew() {
        Member.withTransaction {
            grailsApplication.mainContext.publishEvent(new Renewed(nickname: 'committed'))
        }
        Member.withTransaction { status ->
            grailsApplication.mainContext.publishEvent(new Renewed(nickname: 'rolled back'))
            status.setRollbackOnly()
        }
        render "The listener heard: $renewalListener.heard"
    }
}
