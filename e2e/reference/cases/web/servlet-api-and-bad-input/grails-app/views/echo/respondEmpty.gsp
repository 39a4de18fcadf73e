${emptyCollection} ${total}
