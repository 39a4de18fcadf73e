package demo

class Watched {
    String name
    String secret
    Integer age
}
