package choir

import grails.gorm.transactions.Transactional

class ChoirController {
    def edit(Choir choir) {
        [choir: choir]
    }

    @Transactional
    def update(Choir choir) {
        choir.save(failOnError: true)
        def singers = choir.singers.collect { "$it.name ($it.voice)" }.sort()
        render "Singers: $singers, hall: ${choir.hall?.name}, touring: $choir.touring"
    }
}
