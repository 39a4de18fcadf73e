package billing

import groovy.transform.EqualsAndHashCode

@EqualsAndHashCode(includes = 'email')
class Customer {
    String email
    Payment payment
}
