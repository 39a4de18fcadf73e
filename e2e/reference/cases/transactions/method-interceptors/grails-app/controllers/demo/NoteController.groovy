package demo

class NoteController {
    NoteService noteService
    def plainService

    def add(String text) {
        Diary.drain()
        try {
            render "${noteService.add(text)}\n${Diary.drain()}"
        } catch (Exception e) {
            render "${e.class.simpleName}\n${Diary.drain()}"
        }
    }

    def addTwo() {
        render "${noteService.addTwo()}; ${noteService.count()}\n${Diary.drain()}"
    }

    def greet() {
        render "${plainService.greet('Ann')}; ${plainService.greeting}; ${new PlainService().greet('Bob')}\n${Diary.drain()}"
    }
}
