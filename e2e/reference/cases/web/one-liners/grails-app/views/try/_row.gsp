<i>${it}|${b}|${x}|${body ? body() : ''}</i>
