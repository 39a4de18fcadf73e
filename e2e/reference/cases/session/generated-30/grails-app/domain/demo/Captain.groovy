package demo

class Captain extends Member {
    Integer stripes = 1
}
