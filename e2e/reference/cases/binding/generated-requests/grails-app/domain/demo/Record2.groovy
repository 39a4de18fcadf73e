package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Record2 {
    Boolean note
    LocalDateTime code

    static constraints = {
    }
}
