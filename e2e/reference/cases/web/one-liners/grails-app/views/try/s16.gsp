<g:message code="hello" args="${[book, 1, day]}" encodeAs="raw"/> <g:message message="${book.kind}"/> <g:message code="x" default="${book.title}"/> <g:withTag name="p" attrs="[a: 1]">x</g:withTag>
