package demo

import grails.gorm.transactions.Transactional

class LedgerController extends BaseController implements Polite {
    @Transactional
    def fail(String how) {
        new Entry(text: how).save(flush: true)
        if (how == 'state') throw new IllegalStateException(how)
        if (how == 'number') throw new NumberFormatException(how)
        throw new UnsupportedOperationException(how)
    }

    def outer() {
        inner()
        render ' and on'
    }

    def inner() { throw new IllegalStateException('inner') }

    def number(NumberFormatException e) { render "own handler, ${Entry.count()} rows" }
}
