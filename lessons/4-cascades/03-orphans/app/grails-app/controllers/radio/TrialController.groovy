package radio

import grails.gorm.transactions.Transactional

@Transactional
class TrialController {
    def delete() {
        Playlist.findByName('Night').tracks.first().delete(flush: true)
        render 'Deleted'
    }

    def clear() {
        Show.findByName('News').jingles.clear()
        render 'Cleared'
    }

    def replace() {
        Show show = Show.findByName('Sport')
        show.jingles = [] as Set
        show.save(flush: true)
        render 'Replaced'
    }
}
