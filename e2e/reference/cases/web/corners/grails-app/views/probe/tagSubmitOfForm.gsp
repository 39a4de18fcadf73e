<g:actionSubmit value="Go" action="go" form="other"/>
