package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime

class Record8 {
    static hasMany = [title: Tag]
    Integer due
    @BindingFormat('dd.MM.yyyy') Date code
    Boolean level

    static constraints = {
        due validator: { it == 7 ? ['unlucky', 7] : true }, inList: [1, 7, 42]
    }
}
