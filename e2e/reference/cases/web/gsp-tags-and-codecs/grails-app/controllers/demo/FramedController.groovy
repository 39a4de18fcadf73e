package demo

class FramedController {
    static layout = 'frame'

    def index() { }

    def text() { render 'only text' }
}
