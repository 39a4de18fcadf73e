package wiki

import grails.gorm.transactions.Transactional

@Transactional
class WikiService {
    long edit(Long id, String author, String text) {
        Page page = Page.get(id)
        page.text = text
        page.save(flush: true)
        new Edit(author: author).save()
        new Notice(text: "$author edited $page.title").save()
        page.version
    }
}
