package cafe

class MenuController {
    static responseFormats = ['json']

    def index() {
        respond Dish.list(sort: 'id')
    }

    def today() {
        withFormat {
            html { render '<b>Soup</b>' }
            csv { render text: 'Soup,4.50', contentType: 'text/csv' }
        }
    }
}
