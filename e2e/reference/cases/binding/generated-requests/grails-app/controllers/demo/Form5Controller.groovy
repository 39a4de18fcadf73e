package demo

class Form5Controller {
    def argument(Form5 bean) { answer bean }
    def bound() { def bean = new Form5(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Form5(); bindData(bean, request, [include: ['due', 'amount', 'rank']]); bean.validate(); answer bean }
    def excluded() { def bean = new Form5(); bindData(bean, request, [exclude: ['due', 'amount', 'rank']]); bean.validate(); answer bean }
    private void answer(bean) { render text: Report.of(bean, ['due', 'label', 'amount', 'level', 'rank']), contentType: 'text/plain' }
}
