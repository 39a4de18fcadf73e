package demo

class NamedPlainService {
    void sell() { Log.note('body') }
    void lend() { Log.note('body') }
}
