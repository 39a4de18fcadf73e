package demo

class ToolTagLib {
    static namespace = 'tool'

    def bold = { attrs, body -> out << '<b>' << body() << '</b>' }
    def twice = { attrs, body -> 2.times { out << body(it) } }
    def anchor = { attrs -> out << g.link(action: 'part', id: attrs.id) { attrs.label } }
    def row = { attrs -> out << render(template: 'row', model: [row: attrs.row]) }
    def scoped = { attrs -> out << "${pageScope.text.size()} ${params.id} ${controllerName} ${attrs}" }
    def noBody = { attrs -> out << 'alone' }
    def broken = { attrs -> throw new IllegalStateException('broken tag') }
}
