<p><g:cookie name="flavour"/> <g:header name="X-Size"/></p>
