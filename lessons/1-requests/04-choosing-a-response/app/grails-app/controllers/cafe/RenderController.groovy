package cafe

import grails.converters.JSON
import grails.converters.XML

class RenderController {
    def text() {
        header 'Retry-After', '3600'
        render text: 'Closed for lunch', status: 503
    }

    def template() {
        render template: '/menu/dish', model: [dish: Dish.get(1)]
    }

    def json() {
        render([open: true, tables: 4] as JSON)
    }

    def xml() {
        XML.use('pretty') {
            render Dish.get(1) as XML
        }
    }

    def script() {
        render text: "show('Soup')", contentType: 'text/javascript'
    }

    def download() {
        render file: 'Soup,4.50'.bytes, fileName: 'menu.csv', contentType: 'text/csv'
    }
}
