package demo

class CountController {
    static scope = 'session'

    int visits

    def index() { render "visits=${++visits}" }

    def leave() {
        session.invalidate()
        render 'left'
    }
}
