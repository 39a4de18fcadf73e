package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Form9 implements Validateable {
    String code
    Boolean note

    static constraints = {
        code inList: ['free', 'team']
    }
}
