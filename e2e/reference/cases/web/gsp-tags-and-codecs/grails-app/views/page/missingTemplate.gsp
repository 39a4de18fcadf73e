<g:render template="nothing"/>
