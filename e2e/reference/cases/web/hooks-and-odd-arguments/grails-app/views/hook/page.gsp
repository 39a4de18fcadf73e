${own} ${extra}
