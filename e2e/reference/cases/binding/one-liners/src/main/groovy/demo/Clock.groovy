package demo

import org.springframework.beans.factory.InitializingBean
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.beans.factory.annotation.Qualifier
import org.springframework.beans.factory.annotation.Value

class Clock implements InitializingBean {

    @Autowired
    @Qualifier('spare')
    Money cash

    @Value('${clock.chimes:12}')
    Integer chimes

    @Value('${clock.isLoud:true}')
    boolean loud

    @Value('${clock.tune:Big Ben}')
    String tune

    String state = 'new'

    void afterPropertiesSet() {
        state = "wound with $chimes"
    }
}
