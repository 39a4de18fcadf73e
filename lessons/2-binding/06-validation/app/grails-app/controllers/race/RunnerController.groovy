package race

import grails.gorm.transactions.Transactional
import grails.validation.Validateable

class RunnerController {
    @Transactional
    def enter() {
        Runner runner = new Runner(name: params.name, age: params.age)
        runner.save()
        render "Welcome, $runner.name"
    }

    def review(EntryCommand entry) {
        if (entry.email.endsWith('.invalid')) entry.errors.rejectValue('email', 'email.bounces')
        render explain(entry)
    }

    @Transactional
    def insist() {
        new Runner(name: params.name, age: params.age).save(failOnError: true)
        render 'Saved'
    }

    private String explain(bean) {
        bean.errors.allErrors.collect { message(error: it) }.join('<br>')
    }
}

class EntryCommand implements Validateable {
    String name
    Integer age
    String email
    String emailAgain

    static constraints = {
        importFrom Runner
        emailAgain validator: { value, entry -> value == entry.email ?: 'differs' }
    }
}
