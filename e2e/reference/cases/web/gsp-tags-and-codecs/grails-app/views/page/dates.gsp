<g:datePicker name="d" value="${day}" precision="month" years="${1970..1972}" noSelection="['': '-']"/>
<g:datePicker name="e" value="${day}" relativeYears="[-1..1]"/>
