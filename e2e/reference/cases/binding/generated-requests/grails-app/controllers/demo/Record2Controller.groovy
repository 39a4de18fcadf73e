package demo

class Record2Controller {
    def argument(Record2 bean) { answer bean }
    def bound() { def bean = new Record2(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Record2(); bindData(bean, request, [include: ['note']]); bean.validate(); answer bean }
    def excluded() { def bean = new Record2(); bindData(bean, request, [exclude: ['note']]); bean.validate(); answer bean }
    def constructed() { def bean = new Record2(params); bean.validate(); answer bean }
    def assigned() { def bean = new Record2(); bean.properties = request; bean.validate(); answer bean }
    def saved() { def bean = new Record2(); Record2.withTransaction { bindData(bean, request); bean.save() }; answer bean }
    private void answer(bean) { render text: Report.of(bean, ['note', 'code']), contentType: 'text/plain' }
}
