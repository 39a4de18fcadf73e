package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Record3 {
    String amount
    Tag state
    Long title

    static constraints = {
        amount inList: ['free', 'team']
        title min: 1L, max: 100L
    }
}
