title: Cascades
