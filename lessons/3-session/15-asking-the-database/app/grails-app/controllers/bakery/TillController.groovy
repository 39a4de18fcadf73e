package bakery

class TillController {
    TillService tillService

    def sell(String item, int amount) {
        render "Takings today: ${tillService.sell(item, amount)}"
    }
}
