package demo

class Author {
    String name
    List<String> aliases
}
