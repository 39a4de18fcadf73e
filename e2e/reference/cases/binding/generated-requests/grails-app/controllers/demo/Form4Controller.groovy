package demo

class Form4Controller {
    def argument(Form4 bean) { answer bean }
    def bound() { def bean = new Form4(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Form4(); bindData(bean, request, [include: ['state', 'kind']]); bean.validate(); answer bean }
    def excluded() { def bean = new Form4(); bindData(bean, request, [exclude: ['state', 'kind']]); bean.validate(); answer bean }
    private void answer(bean) { render text: Report.of(bean, ['state', 'level', 'kind']), contentType: 'text/plain' }
}
