package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Form5 implements Validateable {
    LocalDate due
    Long label
    Map<String, Integer> amount
    Part level
    List<Size> rank

    static constraints = {
        label min: 1L
        amount nullable: true
        rank minSize: 1
    }
}
