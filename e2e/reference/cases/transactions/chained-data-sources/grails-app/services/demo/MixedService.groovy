package demo

import org.springframework.transaction.annotation.Transactional

@Transactional
class MixedService {
    static datasource = 'archive'

    void run(Closure work) { work() }
}
