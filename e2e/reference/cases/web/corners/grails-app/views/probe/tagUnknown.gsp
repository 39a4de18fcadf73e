<g:nothing/>
