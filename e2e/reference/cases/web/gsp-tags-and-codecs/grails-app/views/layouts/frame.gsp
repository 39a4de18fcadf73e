<html><head><title>[<g:layoutTitle default="none"/>]</title><g:layoutHead/></head>
<body class="${pageProperty(name: 'body.class')}"><g:pageProperty name="page.side" default="no side"/>|<g:ifPageProperty name="meta.colour">${pageProperty(name: 'meta.colour')}</g:ifPageProperty>|<g:layoutBody/>|${text}</body></html>
