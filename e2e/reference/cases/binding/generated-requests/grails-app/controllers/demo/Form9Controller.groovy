package demo

class Form9Controller {
    def argument(Form9 bean) { answer bean }
    def bound() { def bean = new Form9(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Form9(); bindData(bean, request, [include: ['code']]); bean.validate(); answer bean }
    def excluded() { def bean = new Form9(); bindData(bean, request, [exclude: ['code']]); bean.validate(); answer bean }
    private void answer(bean) { render text: Report.of(bean, ['code', 'note']), contentType: 'text/plain' }
}
