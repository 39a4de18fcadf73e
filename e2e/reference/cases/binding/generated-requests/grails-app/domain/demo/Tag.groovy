package demo

class Tag {
    String word
}
