package demo

class SoleController {
    def only() { render 'the only action' }
}
