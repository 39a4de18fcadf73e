package demo

class PageController {
    def open() { [word: 'hello'] }

    def secret() { render 'the secret' }

    def closed() { render 'never' }

    def broken() { throw new IllegalStateException('broken') }
}
