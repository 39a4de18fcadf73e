<g:actionSubmitImage value="Go" action="go" src="/a.png"/>
