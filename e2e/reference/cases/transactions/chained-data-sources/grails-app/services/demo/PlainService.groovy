package demo

class PlainService {
    void run(Closure work) { work() }
}
