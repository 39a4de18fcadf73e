<g:set var="a" value="1"/>${pageScope.getVariable('a')} ${pageScope['a']}
