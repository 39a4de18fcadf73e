package demo

trait Apologising {

    def onState(IllegalStateException e) {
        render status: 409, text: "trait: $e.message"
    }
}
