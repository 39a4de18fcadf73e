package demo

abstract class BaseController {
    def runtime(RuntimeException e) { render "base handler for $e.message" }
}
