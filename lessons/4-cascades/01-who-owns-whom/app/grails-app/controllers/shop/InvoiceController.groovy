package shop

class InvoiceController {
    InvoiceService invoiceService

    def draft(String customer, String item) {
        invoiceService.draft(customer, item)
        render "Drafted for $customer."
    }

    def add(String customer, String item) {
        invoiceService.add(customer, item)
        render "Added $item."
    }

    def cancel(String customer) {
        invoiceService.cancel(customer)
        render 'Cancelled.'
    }
}
