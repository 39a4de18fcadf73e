package demo

class UrlMappings {
    static mappings = {
        "/$controller/$action?/$id?(.$format)?" {}
        "/api/authors"(resources: 'author')
    }
}
