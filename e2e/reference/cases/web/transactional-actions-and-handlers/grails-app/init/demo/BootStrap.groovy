package demo

class BootStrap {
    def init = { Note.withTransaction { new Note(text: 'first').save() } }
}
