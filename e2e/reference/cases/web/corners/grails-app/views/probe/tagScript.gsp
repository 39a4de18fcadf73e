<g:javascript src="a.js"/>
