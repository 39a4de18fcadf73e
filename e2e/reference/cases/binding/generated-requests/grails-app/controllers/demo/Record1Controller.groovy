package demo

class Record1Controller {
    def argument(Record1 bean) { answer bean }
    def bound() { def bean = new Record1(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Record1(); bindData(bean, request, [include: ['title', 'owner', 'level']]); bean.validate(); answer bean }
    def excluded() { def bean = new Record1(); bindData(bean, request, [exclude: ['title', 'owner', 'level']]); bean.validate(); answer bean }
    def constructed() { def bean = new Record1(params); bean.validate(); answer bean }
    def assigned() { def bean = new Record1(); bean.properties = request; bean.validate(); answer bean }
    def saved() { def bean = new Record1(); Record1.withTransaction { bindData(bean, request); bean.save() }; answer bean }
    private void answer(bean) { render text: Report.of(bean, ['title', 'kind', 'owner', 'extra', 'level']), contentType: 'text/plain' }
}
