package demo

class Form10Controller {
    def argument(Form10 bean) { answer bean }
    def bound() { def bean = new Form10(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Form10(); bindData(bean, request, [include: ['level', 'state', 'rank', 'label']]); bean.validate(); answer bean }
    def excluded() { def bean = new Form10(); bindData(bean, request, [exclude: ['level', 'state', 'rank', 'label']]); bean.validate(); answer bean }
    private void answer(bean) { render text: Report.of(bean, ['level', 'code', 'state', 'owner', 'rank', 'extra', 'label']), contentType: 'text/plain' }
}
