package timber

import grails.validation.Validateable

class Line implements Validateable {
    String item
    Integer qty

    static constraints = {
        qty min: 1
    }

    String toString() { "$qty $item" }
}
