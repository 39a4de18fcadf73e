package jobs

class BootStrap {
    def init = {
        Applicant.withTransaction {
            new Applicant(name: 'Adda').save()
            new Applicant(name: 'Bo').save()
        }
    }
}
