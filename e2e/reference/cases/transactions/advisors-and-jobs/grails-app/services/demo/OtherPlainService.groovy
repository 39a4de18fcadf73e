package demo

class OtherPlainService {
    void sell() { Log.note('body') }
    void lend() { Log.note('body') }
}
