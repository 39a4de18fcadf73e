package billing

import org.grails.orm.hibernate.cfg.GrailsHibernateUtil

class CompareController {
    def payments() {
        Payment proxy = Payment.load(1)
        Payment real = GrailsHibernateUtil.unwrapIfProxy(proxy)
        render([
            "instanceof: ${proxy instanceof CardPayment}, unwrapped ${real instanceof CardPayment}",
            "real.equals(proxy): ${real.equals(proxy)}",
            "[real].contains(proxy): ${[real].contains(proxy)}",
            "the same id: ${real.id == proxy.id}"
        ].join('\n'))
    }

    def customers() {
        Customer proxy = Customer.load(3)
        Customer real = GrailsHibernateUtil.unwrapIfProxy(proxy)
        render([
            "real.equals(proxy): ${real.equals(proxy)}",
            "[real].contains(proxy): ${[real].contains(proxy)}"
        ].join('\n'))
    }
}
