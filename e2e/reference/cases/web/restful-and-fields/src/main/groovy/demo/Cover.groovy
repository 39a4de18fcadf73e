package demo

enum Cover { HARD, SOFT }
