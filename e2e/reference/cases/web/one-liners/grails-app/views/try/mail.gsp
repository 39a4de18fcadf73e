${name} ${params.a} <g:message code="kind.NOVEL"/> <g:createLink controller="book" action="show" id="1"/>
