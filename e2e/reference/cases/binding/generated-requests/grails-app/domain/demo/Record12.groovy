package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Record12 {
    Short level
    Boolean rank

    static constraints = {
        level nullable: true
    }
}
