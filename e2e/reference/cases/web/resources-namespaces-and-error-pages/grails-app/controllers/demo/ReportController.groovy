package demo

class ReportController {
    static namespace = 'admin'
    static defaultAction = 'list'

    def list() { [where: controllerNamespace] }

    def back() { redirect action: 'list' }
}
