package demo

enum Genre { CRIME, POETRY }
