package library

import grails.gorm.transactions.NotTransactional
import grails.gorm.transactions.Transactional

class SurveyController {
    FrontDeskService frontDeskService
    BackOfficeService backOfficeService

    def service() {
        render([
            "An action: ${Probe.inTransaction()}",
            "An annotated method: ${backOfficeService.annotated()}",
            "A method of an annotated superclass: ${frontDeskService.inherited()}",
            "One with @NotTransactional: ${frontDeskService.optedOut()}",
            "A method that the subclass adds: ${frontDeskService.added()}"
        ].join('\n'))
    }

    @Transactional
    def annotated() {
        render "An annotated action: ${Probe.inTransaction()}"
    }
}
