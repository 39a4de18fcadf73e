package depot

import java.text.SimpleDateFormat
import org.springframework.beans.SimpleTypeConverter
import org.springframework.beans.propertyeditors.CustomDateEditor

class ConvertController {
    def argument(Date day) {
        boolean isNow = Math.abs(day.time - new Date().time) < 60_000
        render isNow ? 'The argument is the present moment' : "The argument is $day"
    }

    def byHand() {
        def converter = new SimpleTypeConverter()
        def format = new SimpleDateFormat('yyyy-MM-dd')
        converter.registerCustomEditor(Date, new CustomDateEditor(format, true))

        Integer parcels = converter.convertIfNecessary(params.parcels, Integer)
        Date day = converter.convertIfNecessary(params.day, Date)
        render "${parcels + 1} parcels on ${day.format('d MMMM')}"
    }
}
