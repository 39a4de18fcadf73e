package demo

trait Polite {
    def state(IllegalStateException e) { render "trait handler for $e.message" }
}
