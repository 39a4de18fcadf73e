before ${none.name}
