package demo

class BootStrap {
    def init = {
        Tag.withTransaction { ['red', 'green', 'blue'].each { new Tag(word: it).save(failOnError: true) } }
    }
}
