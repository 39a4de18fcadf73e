${g.link(action: 'part') { 'x' }}
${link(action: 'part', 'y & z')}
${g.textField(name: 'n', value: text)}
${tool.bold { text }}
${tool.bold([:], text)}
${render(template: 'row', model: [row: text])}
${createLink(action: 'part', params: [a: 1, b: text])}
${message(code: 'markup', args: [text])} ${message(code: 'plain')} ${message(code: 'missing', default: text)}
${fieldValue(bean: survey, field: 'name')} ${"${text.encodeAsHTML()}!"} ${text.encodeAsHTML() + '!'} ${"${raw(text)}!"} ${raw(text) + '!'}
${formatNumber(number: 5, format: "'<'0")} <g:formatNumber number="${5}" format="'<'0"/>
<tool:bold>${text} <i>static</i></tool:bold> <tool:twice>(${it})</tool:twice> <tool:anchor id="3" label="${text}"/>
<tool:row row="${text}"/> <tool:scoped a="1" b="${2}" c="[1, 2]" d="x${3}y" e='say "hi"'/> <tool:noBody>ignored?</tool:noBody>
<g:encodeAs codec="HTML"><b>${text}</b></g:encodeAs> <g:encodeAs codec="JavaScript">${text}</g:encodeAs>
<g:message code="markup" args="[text]"/> <g:message code="markup" args="${[text]}" encodeAs="HTML"/> <tool:bold encodeAs="HTML">${text}</tool:bold>
<g:set var="kept"><u>${text}</u></g:set>${kept} ${kept.toString()} ${kept.trim()}
<g:javascript>var t = '${text}';</g:javascript>
<g:applyCodec encodeAs="none">${text}</g:applyCodec> <g:applyCodec encodeAs="URL">${text} a b</g:applyCodec>
${text.encodeAsJavaScript()} ${text.encodeAsBase64()} ${text.encodeAsMD5()} ${'&lt;&amp;&#39;'.decodeHTML()} ${[a: text].encodeAsJSON()} ${'a@b\\`'}
${none} ${[1, '<']} ${[a: '<']} ${survey.size} <% out << text %> <other:tag a="b">${1}</other:tag> \${escaped}
