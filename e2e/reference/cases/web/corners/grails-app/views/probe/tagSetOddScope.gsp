<g:set var="a" value="a" scope="odd"/>
