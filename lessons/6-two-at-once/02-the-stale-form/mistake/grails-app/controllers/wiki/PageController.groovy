package wiki

import grails.gorm.transactions.Transactional

class PageController {
    def edit(Long id) {
        [page: Page.get(id)]
    }

    @Transactional
    def update(Long id) {
        Page page = Page.get(id)
        bindData(page, params)
        page.version = params.long('version')
        page.save()
        render 'Saved.'
    }
}
