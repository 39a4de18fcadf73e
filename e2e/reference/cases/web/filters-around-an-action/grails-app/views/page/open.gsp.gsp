${word} ${extra}
