<g:formatDate date="${86400000L}" format="yyyy-MM-dd"/>
