package demo

class ShopTagLib {
    static namespace = 'shop'
    static returnObjectForTags = ['total']
    static defaultEncodeAs = [taglib: 'none']

    def total = { attrs -> attrs.values.sum() }
    def repeat = { attrs, body -> attrs.int('times').times { out << body((attrs.var ?: 'n'): it) } }
    def panel = { attrs, body -> out << render(template: '/shared/panel', model: [title: attrs.title, content: body()]) }
    def menu = { attrs -> out << g.link(controller: 'idiom', class: actionName) { 'Home' } << session.user }
    def list = { attrs -> new groovy.xml.MarkupBuilder(out).ul { attrs.items.each { li(it) } } }
}
