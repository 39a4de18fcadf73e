package sailings

import grails.gorm.transactions.Transactional

class SailingController {
    @Transactional
    def save(Sailing sailing) {
        if (sailing.save()) {
            render "$sailing.ship departs on ${sailing.departs.format('d MMMM, HH:mm')}"
        } else {
            render text: "Refused: ${sailing.errors.fieldErrors*.code}", status: 422
        }
    }
}
