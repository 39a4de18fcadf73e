package demo

class TrailController {
    def trailService

    def index() {
        render text: trailService.lines.join('\n'), contentType: 'text/plain'
        trailService.lines.clear()
    }
}
