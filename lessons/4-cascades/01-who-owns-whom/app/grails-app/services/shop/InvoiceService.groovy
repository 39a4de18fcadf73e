package shop

import grails.gorm.transactions.Transactional

@Transactional
class InvoiceService {
    void draft(String name, String item) {
        def invoice = new Invoice(customer: name)
        invoice.addToLines(item: item)
        invoice.save(failOnError: true)
    }

    void add(String name, String item) {
        def invoice = Invoice.findByCustomer(name)
        invoice.addToLines(item: item)
    }

    void cancel(String name) {
        def invoice = Invoice.findByCustomer(name)
        log.info "Dropping ${invoice.lines.size()} lines"
        invoice.delete()
    }
}
