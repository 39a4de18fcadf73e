<g:datePicker name="d" value="${day}" precision="month" years="${2030..2031}"/>
