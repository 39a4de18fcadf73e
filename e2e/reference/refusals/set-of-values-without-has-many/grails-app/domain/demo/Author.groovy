package demo

class Author {
    String name
    Set<String> aliases
}
