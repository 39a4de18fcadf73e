package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Record1 {
    int title
    Tag kind
    Date owner
    static hasMany = [extra: Tag]
    String level

    static constraints = {
        kind nullable: true
        owner min: new Date(1000000000000L)
        level nullable: true
    }
}
