package demo

class PlainService {
    String greeting = 'hello'

    String greet(String name) {
        "$greeting $name"
    }
}
