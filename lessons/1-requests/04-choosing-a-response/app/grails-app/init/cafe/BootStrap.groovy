package cafe

import grails.converters.XML

class BootStrap {
    def init = {
        XML.createNamedConfig('pretty') { it.prettyPrint = true }
        Dish.withTransaction {
            new Dish(name: 'Soup', price: 4.50).save()
            new Dish(name: 'Pie', price: 7.25).save()
        }
    }
}
