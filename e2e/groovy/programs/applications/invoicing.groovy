import groovy.transform.CompileStatic
import groovy.transform.ToString
import java.math.RoundingMode
import java.text.SimpleDateFormat
import static java.util.Calendar.YEAR

class Constants {
    public static final BigDecimal VAT = 0.21
    static final Map<String, Closure> DISCOUNTS = [
        none : { it },
        staff: { BigDecimal amount -> amount * 0.9 },
    ].asImmutable()
    static final List<String> REGIONS
    static {
        REGIONS = ['north', 'south'].collect { it.capitalize() }
    }
}

interface Priced {
    int SCALE = 2
    BigDecimal getTotal()
}

@ToString(includeNames = true, includePackage = false, excludes = ['invoice', 'total'])
class Line implements Priced, Serializable, Cloneable {
    private static final long serialVersionUID = 1L
    Invoice invoice
    String product
    Integer quantity = 1
    BigDecimal price

    Line clone() { super.clone() }
    BigDecimal getTotal() { (price * quantity).setScale(SCALE, RoundingMode.HALF_UP) }
}

class Invoice implements Priced, Comparable {
    enum State {
        OPEN, SENT, PAID
        static List<State> unpaid() { [OPEN, SENT] }
        String toString() { name().toLowerCase() }
    }

    static int counter
    final String number = String.format('INV-%04d', ++counter)
    State state = State.OPEN
    Date issued
    String discount = 'none'
    Set<Line> lines = []

    Invoice add(Map values) {
        lines << new Line(values + [invoice: this])
        this
    }

    BigDecimal getTotal() { Constants.DISCOUNTS[discount].call(lines*.total.sum() ?: 0) }

    Boolean isOverdue() { true }

    int compareTo(other) { other.issued <=> issued ?: number <=> other.number }

    @Override
    String toString() { "$number ($state)" }
}

class ReportService {
    def printer = { String label, Object... cells -> println label.padRight(12, '.') + cells.join(' | ') }

    @CompileStatic
    static <T extends Priced> BigDecimal sumOf(Collection<T> items) {
        BigDecimal sum = BigDecimal.ZERO
        for (T item : items) sum += item.total
        sum
    }

    void report(List<Invoice> invoices, Map options = [:]) {
        def chosen = invoices.findAll { !options.year || it.issued[YEAR] == options.year as int }
        chosen.groupBy { it.issued.format('yyyy-MM') }.sort().each { month, group ->
            printer month, group.size(), sumOf(group), group*.number.join(',')
        }
        def best = chosen.lines.flatten().groupBy { it.product }
            .collectEntries { product, lines -> [(product): lines.sum { it.quantity }] }
            .sort { -it.value }
            .take(2)
        printer('best', *best.collect { k, v -> "$k=$v" })
    }

    protected String advise(Invoice invoice) {
        switch (invoice.state) {
            case Invoice.State.unpaid():
                if (invoice.total > 100) {
                    return 'call'
                } else if (!invoice.lines) {
                    break
                }
            default:
                return 'wait'
        }
        'drop'
    }
}

def format = new SimpleDateFormat('dd/MM/yyyy')
def invoices = [
    new Invoice(issued: format.parse('05/03/2024')).add(product: 'pen', price: 1.995, quantity: 3).add(product: 'ink', price: 12),
    new Invoice(issued: format.parse('28/03/2024'), discount: 'staff', state: 'SENT').add(product: 'desk', price: '149.5' as BigDecimal),
    new Invoice(issued: format.parse('01/01/2023')),
]
def service = new ReportService()
service.report invoices, [year: '2024']
println invoices.sort(false)
println invoices.collect(service.&advise)
println invoices*.total
println invoices.first().lines.first().clone()
println "VAT: ${(invoices.total.sum() * Constants.VAT).round(2)} in ${Constants.REGIONS.join(' and ')}"
println "Average: ${invoices.total.sum() / invoices.size()}"
println """\
    |Dear customer,
    |${invoices[0].lines.collect { "  * ${it.quantity} x $it.product" }.join('\n')}
    |Total: \$${invoices[0].total}""".stripMargin()
println invoices.indexed().findResults { i, invoice -> invoice.state in Invoice.State.unpaid() ? "${i + 1}. $invoice" : null }
show { invoices[0].overdue }
show { invoices[0].number = 'x' }
show { service.report(year: 2024, invoices) }
show { new Line(price: '1.5') }
show { new Line().total }
show { new Invoice(state: 'LOST') }
show { Constants.VAT = 1 }
