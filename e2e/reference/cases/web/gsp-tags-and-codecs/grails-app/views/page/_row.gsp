[${row}|${it}|${text?.size()}|${body ? body() : ''}]
