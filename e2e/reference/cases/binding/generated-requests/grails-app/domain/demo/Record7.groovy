package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Record7 {
    static hasMany = [label: Tag]
    BigDecimal amount

    static constraints = {
        amount scale: 1, min: 0.0, nullable: true
    }
}
