package demo

enum Size {
    SMALL, LARGE
}
