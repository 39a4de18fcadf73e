package demo

class NoteController {
    static scaffold = Note
}
