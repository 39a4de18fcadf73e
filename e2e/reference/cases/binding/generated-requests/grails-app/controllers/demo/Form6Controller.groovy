package demo

class Form6Controller {
    def argument(Form6 bean) { answer bean }
    def bound() { def bean = new Form6(); bindData(bean, request); bean.validate(); answer bean }
    def included() { def bean = new Form6(); bindData(bean, request, [include: ['owner', 'state', 'kind', 'code']]); bean.validate(); answer bean }
    def excluded() { def bean = new Form6(); bindData(bean, request, [exclude: ['owner', 'state', 'kind', 'code']]); bean.validate(); answer bean }
    private void answer(bean) { render text: Report.of(bean, ['owner', 'due', 'state', 'note', 'kind', 'extra', 'code']), contentType: 'text/plain' }
}
