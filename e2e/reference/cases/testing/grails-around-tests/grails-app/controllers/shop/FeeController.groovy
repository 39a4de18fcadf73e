package shop

class FeeController {
    FeeService feeService

    def index() {
        grailsApplication.config.shop.fee = 3
        grailsApplication.config.shop.name = 'Corner'
        render "${feeService.fee()} ${grailsApplication.config.getProperty('shop.name')}"
        grailsApplication.config.shop.fee = 2
    }
}
