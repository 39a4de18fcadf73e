package auction

class LotController {
    LotService lotService

    def bid(Long id, int amount) {
        render lotService.bid(id, amount) ? 'Accepted' : 'Too low'
    }

    def bidAndCount(Long id, int amount) {
        render "Lots over 150: ${lotService.bidAndCount(id, amount)}"
    }

    def ask(Long id, int amount) {
        render lotService.wouldAccept(id, amount) ? 'High enough' : 'Too low'
    }
}
