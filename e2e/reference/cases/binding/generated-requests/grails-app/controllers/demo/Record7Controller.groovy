package demo

class Record7Controller {
    def argument(Record7 bean) { answer bean }
    def bound() { def bean = new Record7(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Record7(); bindData(bean, request, [include: ['label']]); bean.validate(); answer bean }
    def excluded() { def bean = new Record7(); bindData(bean, request, [exclude: ['label']]); bean.validate(); answer bean }
    def constructed() { def bean = new Record7(params); bean.validate(); answer bean }
    def assigned() { def bean = new Record7(); bean.properties = request; bean.validate(); answer bean }
    def saved() { def bean = new Record7(); Record7.withTransaction { bindData(bean, request); bean.save() }; answer bean }
    private void answer(bean) { render text: Report.of(bean, ['label', 'amount']), contentType: 'text/plain' }
}
