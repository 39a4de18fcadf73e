package shop

class BootStrap {
    def init = {
        Card.withTransaction {
            new Card(holder: 'Ada').save()
        }
    }
}
