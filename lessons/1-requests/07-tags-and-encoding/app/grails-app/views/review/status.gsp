<g:if test="${hasErrors}">The variable says that something is wrong.</g:if>
<g:hasErrors>The tag would list errors.</g:hasErrors>
