<ul><g:render template="dish" collection="${dishList}" var="dish"/></ul>
