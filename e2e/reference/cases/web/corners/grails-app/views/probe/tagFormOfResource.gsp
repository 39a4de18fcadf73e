<g:form resource="book" action="update" id="1">x</g:form>
