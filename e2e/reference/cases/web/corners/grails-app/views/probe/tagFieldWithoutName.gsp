<g:textField value="a"/>
