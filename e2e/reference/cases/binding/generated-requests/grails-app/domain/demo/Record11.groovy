package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Record11 {
    Integer note
    String due

    static constraints = {
        due url: true, blank: false
    }
}
