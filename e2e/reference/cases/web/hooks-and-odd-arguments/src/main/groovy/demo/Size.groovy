package demo

enum Size { S, M }
