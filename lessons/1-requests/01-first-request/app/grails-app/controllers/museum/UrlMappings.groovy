package museum

class UrlMappings {
    static mappings = {
        '/sign'(controller: 'guest', action: 'sign')
    }
}
