package journal

class UrlMappings {
    static mappings = {
        "/blog/$year/$month?"(controller: 'blog', action: 'archive') {
            constraints {
                year matches: /\d{4}/
                month matches: /\d{2}/
            }
        }
        "/blog/$slug"(controller: 'blog', action: 'post')

        group '/about', {
            '/links'(controller: 'blog', action: 'links')
            '/garden'(controller: 'blog', action: 'garden')
        }
        "/comments"(resources: 'comment')
        "/profile"(single: 'profile')
        "/admin/drafts"(controller: 'blog', action: 'drafts', namespace: 'admin')
    }
}
