In ${where}: <g:link action="back">back</g:link>
