package demo

import grails.databinding.errors.BindingError
import grails.databinding.events.DataBindingListenerAdapter

class NosyListener extends DataBindingListenerAdapter {
    Diary diary

    boolean supports(Class<?> type) { type == Watched }

    Boolean beforeBinding(Object target, String name, Object value, Object errors) {
        diary.lines << "before $name=$value".toString()
        name != 'secret'
    }

    void afterBinding(Object target, Object errors) { diary.lines << "after, ${errors.errorCount} errors".toString() }

    void bindingError(BindingError error, Object errors) { diary.lines << "error $error.propertyName $error.rejectedValue".toString() }
}
