package demo

class DeskController {

    def plainService
    def optedOutService
    def springClassService
    def springMethodService
    def markedBaseService
    def readingBaseService
    def bothClassesService
    def gormClassService
    def childService
    def quietChildService
    def optedOutChildService
    def gormChildService
    def gormBaseService
    def stampedService
    def roundaboutService
    def roundaboutPlainService

    def probe(String name) {
        def desk = this."${name}Service"
        render([
            "inherited: ${desk.inherited()}",
            "step: ${desk.step()}",
            "template: ${desk.template()}",
            "overridden: ${desk.overridden()}",
            "ask another: ${desk.ask(springMethodService)}",
            "asked by another: ${optedOutService.ask(desk)}",
        ].join('\n'))
    }

    def ways(String name) {
        def desk = this."${name}Service"
        render "${desk.waysToItself(name)}\ntrait: ${desk.signed()}"
    }

    def fail(String name) {
        try {
            this."${name}Service".saveAndFail(name)
        } catch (IllegalStateException e) {
            render "kept: ${Parcel.countByLabel(name)}"
        }
    }
}
