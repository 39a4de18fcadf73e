package cinema

trait Apologies {
    def refused(IllegalStateException problem) {
        render text: "Sorry: $problem.message", status: 409
    }
}
