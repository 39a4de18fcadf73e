package demo

class ProbeController {
    def send(String bean, String method) {
        Log.lines.clear()
        grailsApplication.mainContext.getBean(bean)."$method"()
        render Log.lines.join(', ')
    }

    def sell(String item) {
        Log.note('action')
        render Log.lines.join(', ')
    }

    def jobs() {
        grailsApplication.mainContext.getBean('lazyService')
        sleep 3000
        render Log.jobs.sort(false).join(', ')
    }
}
