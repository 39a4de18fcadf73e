package demo

class HelloController {

    def index() {
        render "Hello, ${params.name}"
    }
}
