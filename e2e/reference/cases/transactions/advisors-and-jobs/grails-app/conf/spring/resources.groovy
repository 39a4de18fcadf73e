import demo.NotingAdvice
import demo.Scheduling
import demo.Stall
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor

beans = {
    scheduling(Scheduling)
    stall(Stall)
    sellAdvice(NotingAdvice) { label = 'advisor' }
    bareAdvice(NotingAdvice) { label = 'bare' }
    sellAdvisor(NameMatchMethodPointcutAdvisor) {
        mappedName = 'sell'
        advice = ref('sellAdvice')
    }
    proxies(BeanNameAutoProxyCreator) {
        beanNames = ['namedService', 'namedPlainService']
        interceptorNames = ['bareAdvice', 'sellAdvisor']
        proxyTargetClass = true
    }
}
