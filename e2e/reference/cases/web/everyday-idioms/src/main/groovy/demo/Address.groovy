package demo

class Address implements grails.validation.Validateable {
    String town
    String zip
    static constraints = { zip matches: /\d{4}/ }
}
