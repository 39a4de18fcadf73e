package demo

class Record3Controller {
    def argument(Record3 bean) { answer bean }
    def bound() { def bean = new Record3(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Record3(); bindData(bean, request, [include: ['amount', 'title']]); bean.validate(); answer bean }
    def excluded() { def bean = new Record3(); bindData(bean, request, [exclude: ['amount', 'title']]); bean.validate(); answer bean }
    def constructed() { def bean = new Record3(params); bean.validate(); answer bean }
    def assigned() { def bean = new Record3(); bean.properties = request; bean.validate(); answer bean }
    def saved() { def bean = new Record3(); Record3.withTransaction { bindData(bean, request); bean.save() }; answer bean }
    private void answer(bean) { render text: Report.of(bean, ['amount', 'state', 'title']), contentType: 'text/plain' }
}
