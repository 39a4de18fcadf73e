<g:form url="[controller: 'idiom', action: 'a', id: 1]" name="f">
<g:select name="author.id" from="${authors}" optionKey="id" value="${book.author?.id}" noSelection="['null': '-']"/>
<g:select name="genre" from="${demo.Genre.values()}" keys="${demo.Genre.values()*.name()}" value="${book.genre?.name()}"/>
<g:select name="many" from="${1..3}" value="${[1, 3]}" multiple="true"/>
<g:radioGroup name="r" labels="['Yes', 'No']" values="[1, 0]" value="1">${it.radio} ${it.label}</g:radioGroup>
<div class="${hasErrors(bean: book, field: 'price', 'error')}">${fieldValue(bean: book, field: 'price')} <g:fieldError bean="${book}" field="price"/></div>
<g:textArea name="t" value="${book.title}" rows="2"/> <g:actionSubmit value="Save it" action="save"/> <g:passwordField name="p" value="x"/>
</g:form>
<g:renderErrors bean="${book}"/>
<g:link resource="${authors[0]}">${authors[0]}</g:link> <g:link uri="/x" params="[a: 1]">x</g:link> ${resource(dir: 'css', file: 'a.css')}
