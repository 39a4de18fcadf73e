package demo

import grails.validation.Validateable

class Signup implements Validateable {
    String name
    Integer age
    String host
    String site
    List<String> tags = []

    static constraints = {
        name validator: { value -> value == 'odd' ? 5 : value == 'who' ? "by.${propertyName}".toString() : true }
        age min: 1
        host nullable: true, url: true
        site nullable: true, url: ['localhost(:\\d+)?']
    }
}
