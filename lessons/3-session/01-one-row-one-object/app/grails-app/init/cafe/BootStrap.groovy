package cafe

class BootStrap {
    def init = {
        Card.withTransaction {
            new Card(code: 'C-100', balance: 5).save()
        }
    }
}
