package demo

class RightEarService extends Hearing {

    void heard(Rung event) {
        Diary.note "RightEarService heard ${event.source} in its own way"
    }
}
