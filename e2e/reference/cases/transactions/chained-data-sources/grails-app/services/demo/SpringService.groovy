package demo

import org.springframework.transaction.annotation.Transactional

class SpringService {
    @Transactional('transactionManager_archive')
    void run(Closure work) { work() }
}
