<tmpl:row x="1"/><g:render template="row" model="[x: 2]">body</g:render><g:render template="/try/row" collection="${[]}"/>
