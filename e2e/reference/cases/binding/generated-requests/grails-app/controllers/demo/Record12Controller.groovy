package demo

class Record12Controller {
    def argument(Record12 bean) { answer bean }
    def bound() { def bean = new Record12(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Record12(); bindData(bean, request, [include: ['level']]); bean.validate(); answer bean }
    def excluded() { def bean = new Record12(); bindData(bean, request, [exclude: ['level']]); bean.validate(); answer bean }
    def constructed() { def bean = new Record12(params); bean.validate(); answer bean }
    def assigned() { def bean = new Record12(); bean.properties = request; bean.validate(); answer bean }
    def saved() { def bean = new Record12(); Record12.withTransaction { bindData(bean, request); bean.save() }; answer bean }
    private void answer(bean) { render text: Report.of(bean, ['level', 'rank']), contentType: 'text/plain' }
}
