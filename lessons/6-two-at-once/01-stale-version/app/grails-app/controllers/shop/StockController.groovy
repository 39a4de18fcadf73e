package shop

class StockController {
    StockService stockService

    def take(Long id, int count) {
        stockService.take(id, count)
        render "Took $count."
    }
}
