package demo

class Record8Controller {
    def argument(Record8 bean) { answer bean }
    def bound() { def bean = new Record8(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Record8(); bindData(bean, request, [include: ['title', 'code']]); bean.validate(); answer bean }
    def excluded() { def bean = new Record8(); bindData(bean, request, [exclude: ['title', 'code']]); bean.validate(); answer bean }
    def constructed() { def bean = new Record8(params); bean.validate(); answer bean }
    def assigned() { def bean = new Record8(); bean.properties = request; bean.validate(); answer bean }
    def saved() { def bean = new Record8(); Record8.withTransaction { bindData(bean, request); bean.save() }; answer bean }
    private void answer(bean) { render text: Report.of(bean, ['title', 'due', 'code', 'level']), contentType: 'text/plain' }
}
