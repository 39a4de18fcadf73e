package shop

import grails.gorm.transactions.Transactional

@Transactional
class StockService {
    ColleagueService colleagueService

    void take(Long id, int count) {
        Product product = Product.get(id)
        colleagueService.meanwhile(id)
        product.stock -= count
        try {
            product.save()
        } catch (Exception e) {
            log.warn 'Someone else was faster'
        }
    }
}
