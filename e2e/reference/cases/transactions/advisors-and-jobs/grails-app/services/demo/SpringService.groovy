package demo

import org.springframework.transaction.annotation.Transactional

@Transactional
class SpringService {
    void sell() { Log.note('body') }
}
