package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Form4 implements Validateable {
    Short state
    String level
    List<Integer> kind

    static constraints = {
        state nullable: true, bindable: false
        level maxSize: 10, blank: false
    }
}
