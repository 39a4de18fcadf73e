package wiki

class PageController {
    WikiService wikiService

    def edit(Long id, String author, String text) {
        render "Saved as revision ${wikiService.edit(id, author, text)}"
    }
}
