package demo

import grails.gorm.transactions.Transactional

class TownController extends BaseController implements Apologising {

    def ring() {
        bellService.ring('noon')
        render Diary.drain()
    }

    def fromTrait() {
        render "transaction: ${bellService.unmarked()}"
    }

    @Transactional
    def rename(Long id, String name) {
        Tower.get(id).name = name
        render Diary.drain()
    }

    @Transactional
    def restamp(Long id) {
        Tower tower = Tower.get(id)
        tower.stamp = 'by hand'
        render "dirty=${tower.dirtyPropertyNames} ${Diary.drain()}"
    }

    def compare(Long id) {
        Tower proxy = Tower.load(id)
        render "equal=${proxy.equals(new Tower(name: 'West'))} ${Diary.drain()}"
    }

    def badState() {
        throw new IllegalStateException('state')
    }

    def badArgument() {
        throw new IllegalArgumentException('argument')
    }

    def tags() {
        render town.greet(name: 'Ann') + town.wave()
    }
}
