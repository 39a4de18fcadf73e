package cinema

class TrialController {
    GrailsTrialService grailsTrialService
    SpringTrialService springTrialService

    def grailsRules() {
        render([
            outcome('Grails, unchecked') { grailsTrialService.byDefault(it, new IllegalStateException()) },
            outcome('Grails, checked') { grailsTrialService.byDefault(it, new IOException()) },
            outcome('Grails, noRollbackFor') { grailsTrialService.lenient(it, new IllegalStateException()) }
        ].join('\n'))
    }

    def springRules() {
        render([
            outcome('Spring, unchecked') { springTrialService.byDefault(it, new IllegalStateException()) },
            outcome('Spring, checked') { springTrialService.byDefault(it, new IOException()) },
            outcome('Spring, rollbackFor') { springTrialService.strict(it, new IOException()) }
        ].join('\n'))
    }

    private String outcome(String name, Closure trial) {
        try {
            trial(name)
        } catch (IllegalStateException | IOException expected) {
            "$name: ${Trial.countByName(name) ? 'committed' : 'rolled back'}"
        }
    }
}
