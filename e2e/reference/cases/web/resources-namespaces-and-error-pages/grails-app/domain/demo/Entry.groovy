package demo

class Entry {
    String text
}
