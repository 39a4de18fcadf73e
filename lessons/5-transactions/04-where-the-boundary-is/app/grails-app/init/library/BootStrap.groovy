package library

class BootStrap {
    def init = {
        Loan.withTransaction {
            new Loan(title: 'Emma').save()
            new Loan(title: 'Dune').save()
        }
    }
}
