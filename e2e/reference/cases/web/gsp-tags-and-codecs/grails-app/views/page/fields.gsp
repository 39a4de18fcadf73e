<g:form name="f" controller="page" action="part" params="[a: 1, b: 2]" class="wide">x</g:form>
<g:form url="[action: 'part', id: 3]" method="get" id="z">x</g:form> <g:uploadForm action="part">x</g:uploadForm> <g:form>x</g:form>
<g:textField name="a" value="${text}" disabled="${false}" required="" readonly="true" class="c"/> <g:passwordField name="p"/> <g:hiddenField name="h" value="${0}" id="i"/>
<g:field type="number" name="n" min="1"/> <g:textArea name="t" value="${text}" rows="2"/> <g:textArea name="u">${text}</g:textArea>
<g:checkBox name="c" value="${true}"/> <g:checkBox name="a.b" value="v" checked="false" id="x"/> <g:checkBox name="d"/>
<g:radio name="r" value="1" checked="true"/> <g:radio name="r" value="${text}"/>
<g:radioGroup name="g" values="[1, 2]" labels="['<', 'two']" value="2">${it.radio} ${it.label}</g:radioGroup>
<g:select name="s" from="${1..3}" value="2"/> <g:select name="m" from="${people}" optionKey="id" optionValue="name" value="${[2]}"/>
<g:select name="e" from="${demo.Size.values()}" value="${survey.size}" valueMessagePrefix="size" noSelection="['': '-']"/>
<g:select name="k" from="['a', 'b']" keys="['x', 'y']" value="y" optionValue="${{ it.toUpperCase() }}"/>
<g:actionSubmit value="Save" action="part"/> <g:formActionSubmit value="Go" action="part" id="b"/> <g:submitButton name="ok"/>
<g:link controller="page" action="part" id="a b" fragment="f" elementId="e" title="${text}" params="[q: text, r: [1, 2]]">l</g:link> <g:link uri="/x">u</g:link> <g:link url="http://example.com/?a=1&b=2">w</g:link> <g:link controller="framed">d</g:link>
<g:img dir="i" file="a.png" alt="${text}"/> ${resource(dir: 'css', file: 'a.css')}
