<p>That form has been sent already. <g:link action="form">Open a new one.</g:link></p>
