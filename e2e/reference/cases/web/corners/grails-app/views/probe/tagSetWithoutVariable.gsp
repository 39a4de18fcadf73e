<g:set value="a"/>
