package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Form6 implements Validateable {
    String owner
    Part due
    List<Size> state
    Long note
    Long kind
    Tag extra
    Part code

    static constraints = {
        owner url: true, blank: false, nullable: true
        due nullable: true
        state maxSize: 2
        kind max: 100L, min: 1L, nullable: true
    }
}
