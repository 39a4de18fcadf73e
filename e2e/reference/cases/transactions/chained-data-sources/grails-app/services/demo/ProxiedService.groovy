package demo

class ProxiedService {
    static datasource = 'archive'

    void run(Closure work) { work() }
}
