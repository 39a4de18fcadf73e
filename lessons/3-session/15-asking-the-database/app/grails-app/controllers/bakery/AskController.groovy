package bakery

import grails.gorm.transactions.Transactional

class AskController {
    def dear() {
        def finder = Sale.findAllByAmountGreaterThan(2, [sort: 'id'])
        def where = Sale.where { amount > 2 }.list(sort: 'id')
        def criteria = Sale.withCriteria {
            gt 'amount', 2
            order 'id'
        }
        def hql = Sale.executeQuery('from Sale where amount > :least order by id', [least: 2])
        render([finder, where, criteria, hql].collect { it*.item.join(', ') }.join('\n'))
    }

    def ends() {
        render "First: ${Sale.first().item}. Last by amount: ${Sale.last('amount').item}"
    }

    @Transactional
    def bakers() {
        Baker created = Baker.findOrCreateByName('Ada')
        Baker saved = Baker.findOrSaveByName('Bo')
        render "Ada has an id: ${created.id != null}. Bo has an id: ${saved.id != null}"
    }
}
