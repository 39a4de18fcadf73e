package demo

import grails.gorm.transactions.Transactional

@Transactional
class NoteService {
    int failures

    String add(String text) {
        Diary.note "adding $text"
        new Note(text: text).save(flush: true)
        if (text == 'FLAKY' && failures++ == 0) {
            throw new IllegalStateException('flaky')
        }
        "added $text"
    }

    String addTwo() {
        [add('one'), add('two')].join(', ')
    }

    int count() {
        Note.count()
    }
}
