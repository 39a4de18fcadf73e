package hotel

import grails.validation.Validateable

class StayCommand implements Validateable {
    String guest
    Integer nights

    static constraints = {
        nights min: 1
    }
}
