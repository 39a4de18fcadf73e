package school

import grails.gorm.transactions.Transactional

class ImportService {
    List<String> importPupils(String csv) {
        Pupil.withTransaction { status ->
            List<String> problems = []
            csv.readLines().eachWithIndex { String line, int index ->
                def (name, age) = line.tokenize(',')
                Pupil pupil = new Pupil(name: name, age: age)
                if (!pupil.save(flush: true)) {
                    problems << "Line ${index + 1}: bad ${pupil.errors.fieldError.field}".toString()
                }
            }
            if (problems) {
                status.setRollbackOnly()
            }
            problems
        }
    }

    @Transactional
    Pupil tryOut(String name) {
        Pupil pupil = new Pupil(name: name, age: 9).save(flush: true)
        transactionStatus.setRollbackOnly()
        pupil
    }
}
