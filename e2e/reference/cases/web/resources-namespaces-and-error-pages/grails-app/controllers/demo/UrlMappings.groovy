package demo

class UrlMappings {
    static mappings = {
        "/books"(resources: 'book') {
            "/reviews"(resources: 'review', includes: ['index', 'show'])
        }
        "/profile"(single: 'review')
        "/admin/$controller/$action?"(namespace: 'admin')
        "/by-method"(controller: 'book', action: [GET: 'index', POST: 'save'])
        "/computed/$kind" {
            controller = 'book'
            action = { params.kind == 'new' ? 'create' : 'index' }
        }
        "/about"(view: '/about')
        "/old"(redirect: '/about')
        "/$controller/$action?/$id?(.$format)?"()
        "/"(controller: 'book')
    }
}
