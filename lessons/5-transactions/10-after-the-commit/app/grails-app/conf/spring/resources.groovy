import club.RenewalListener
import org.springframework.transaction.event.TransactionalEventListenerFactory

beans = {
    transactionalEventListenerFactory(TransactionalEventListenerFactory)
    renewalListener(RenewalListener)
}
