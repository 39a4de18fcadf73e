<g:form>${none.name}</g:form>
