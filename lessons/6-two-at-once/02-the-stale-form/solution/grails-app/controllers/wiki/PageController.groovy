package wiki

import grails.gorm.transactions.Transactional

class PageController {
    def edit(Long id) {
        [page: Page.get(id)]
    }

    @Transactional
    def update(Long id) {
        Page page = Page.get(id)
        if (page.version != params.long('version')) {
            render status: 409, text: 'Someone has changed this page. Open it again.'
            return
        }
        bindData(page, params)
        page.save()
        render 'Saved.'
    }
}
