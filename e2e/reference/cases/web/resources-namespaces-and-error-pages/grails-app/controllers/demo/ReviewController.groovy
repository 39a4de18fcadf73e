package demo

class ReviewController {
    def index() { render "review index ${params.sort()}" }
    def show() { render "review show ${params.sort()}" }
}
