package cinema

class TicketController extends BaseController implements Apologies {
    def buy(Long id, String card) {
        Screening.withTransaction {
            Screening screening = Screening.get(id)
            take(screening, params.seats.toInteger())
            charge(card)
        }
        render 'Enjoy the film'
    }

    def declined(CardDeclined problem) {
        render text: 'Your card was declined', status: 402
    }

    private void take(Screening screening, int seats) {
        if (seats > screening.seats) throw new IllegalStateException('too few seats')
        screening.seats -= seats
    }

    private void charge(String card) {
        if (card == 'expired') throw new CardDeclined()
    }
}
