<g:datePicker name="d" value="${day}" precision="year" years="${1970..1972}" selectDateClass="wide" disabled="true"/>
