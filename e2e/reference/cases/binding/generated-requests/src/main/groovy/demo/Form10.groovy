package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Form10 implements Validateable {
    List<String> level
    @BindingFormat('dd.MM.yyyy') Date code
    Part state
    Size owner
    LocalDateTime rank
    Date extra
    boolean label

    static constraints = {
        level maxSize: 2, minSize: 1, nullable: true
        code nullable: true
        owner nullable: true
        extra min: new Date(1000000000000L)
    }
}
