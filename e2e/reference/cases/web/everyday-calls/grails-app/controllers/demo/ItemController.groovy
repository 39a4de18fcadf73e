package demo

import groovy.sql.Sql

class ItemController {
    def dataSource

    def search() {
        def names = Item.withCriteria {
            and {
                gt 'stock', 0
                le 'stock', 12
                ne 'name', 'washer'
            }
            'in' 'name', ['bolt', 'screw', 'washer']
            projections { property 'name' }
            order 'name', 'desc'
            maxResults 1
        }
        new Sql(dataSource).eachRow('select name from item where stock = ?', [0]) { row -> names << row.name }
        render names.join(', ')
    }

    def check() {
        Item item = new Item(name: params.get('name'), stock: -1)
        item.validate()
        List<String> seen = []
        item.errors.each { seen << it.errorCount.toString() }
        item.errors.allErrors.each { seen << it.code }
        log.debug 'checking'
        log.info "checked $item.name"
        log.warn 'stock is {}', item.stock
        log.error 'refused', new IllegalStateException('no stock')
        response.setStatus(422)
        response.setContentType('text/plain')
        response.addHeader('X-Reason', 'stock')
        render "$seen ${response.getHeader('X-Reason')}"
    }

    def show() {
        withFormat {
            xml { render 'as XML' }
            '*' { render 'as anything' }
        }
    }
}
