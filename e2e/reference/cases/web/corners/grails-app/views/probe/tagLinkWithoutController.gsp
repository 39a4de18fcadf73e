<g:createLink controller="none" action="some" id="a b"/>
