package shop

import grails.gorm.transactions.Transactional

@Transactional
class TrialController {
    def plainAdd() {
        def invoice = Invoice.findByCustomer('Bo')
        def line = new Line(item: 'Honey')
        invoice.lines.add(line)
        render "The line's invoice is $line.invoice."
        transactionStatus.setRollbackOnly()
    }

    def send() {
        def parcel = new Parcel(town: 'Ghent')
        parcel.label = new Label(code: 'G7', parcel: parcel)
        parcel.addToCouriers(name: 'Cy')
        parcel.save(failOnError: true)
        render 'Sent.'
    }

    def scrap() {
        Parcel.findByTown('Ghent').delete()
        render 'Scrapped.'
    }
}
