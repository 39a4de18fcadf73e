package demo

class LeftEarService extends Hearing {
}
