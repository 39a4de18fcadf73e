package demo

class GreetingTagLib {

    static namespace = 'base'

    def greet = { attrs -> out << "hello $attrs.name" }
}
