package demo

import grails.databinding.BindInitializer
import grails.gorm.transactions.Transactional
import grails.validation.Validateable

class ProbeController {
    Diary diary

    def listened() {
        Watched watched = new Watched()
        bindData(watched, params)
        render text: "$watched.name $watched.secret $watched.age\n${diary.drain()}", contentType: 'text/plain'
    }

    def converted(NumbersCommand numbers) { render "$numbers.whole $numbers.small $numbers.real" }

    def loose() {
        Loose loose = new Loose()
        bindData(loose, params)
        render "$loose.untyped $loose.locked"
    }

    def strict(StrictCommand strict) { render "$strict.untyped $strict.locked ${strict.inner?.name}/${strict.inner?.secret} ${strict.errors.allErrors.collect { "$it.field:$it.code" }}" }

    def two(NumbersCommand first, NumbersCommand second) { render "$first.count $second.count" }

    def versioned(VersionedCommand command) { render "${command?.id} ${command?.version}" }

    def settings() {
        def config = grailsApplication.config
        render "${config.getProperty('shop.name')} ${config.getProperty('shop.hours.open', Integer) + 1} ${config.getProperty('shop.closed', 'never')}"
    }

    @Transactional
    def author(Author author) { render "${author?.save()?.id} ${author?.errors?.allErrors*.code} ${errors.allErrors*.code}" }

    @Transactional
    def novel(Novel novel) { render "${novel.save()?.id} ${novel.errors.allErrors*.code} ${novel.author?.novels*.title}" }

    def rejected() {
        Author author = new Author(name: 'x')
        author.errors.rejectValue('name', 'short', ['a'] as Object[], 'Too short: {0}')
        author.errors.reject('whole')
        render text: "${author.errors.allErrors*.codes}\n${message(error: author.errors['name'])}\n${author.errors.globalError}\n${Novel.constrainedProperties.shelf.maxSize}", contentType: 'text/plain'
    }
}

class NumbersCommand implements Validateable {
    Long whole
    Short small
    Double real
    Integer count
}

class VersionedCommand implements Validateable {
    Long id
    Long version
}

class StrictCommand implements Validateable {
    def untyped
    String locked
    @BindInitializer({ owner -> new Watched(secret: 'preset') })
    Watched inner

    String getComputed() { null }

    static constraints = {
        locked bindable: false
    }
}
