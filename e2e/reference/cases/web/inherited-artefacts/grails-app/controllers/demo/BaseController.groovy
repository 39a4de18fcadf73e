package demo

import grails.gorm.transactions.Transactional

abstract class BaseController {

    static allowedMethods = [build: 'POST']

    def bellService

    def hello(String name) {
        render "hello $name from $controllerName"
    }

    @Transactional
    def build(Tower tower) {
        tower.save(flush: true)
        render "id=$tower.id stamp=$tower.stamp errors=${tower.errors.allErrors*.code}"
    }

    def search(Search search) {
        render "errors=${search.errors.fieldErrors*.field.sort()}"
    }

    def onArgument(IllegalArgumentException e) {
        render status: 400, text: "base: $e.message"
    }
}
