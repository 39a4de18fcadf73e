package demo

class BootStrap {
    def bootedService

    def init = { servletContext -> }
}
