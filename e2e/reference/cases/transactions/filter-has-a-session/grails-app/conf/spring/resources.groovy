import museum.UsageAdvice
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor

beans = {
    usageAdvice(UsageAdvice)
    usageAdvisor(NameMatchMethodPointcutAdvisor) {
        mappedName = 'sell'
        advice = ref('usageAdvice')
    }
    usageProxies(BeanNameAutoProxyCreator) {
        beanNames = ['ticketService']
        interceptorNames = ['usageAdvisor']
        proxyTargetClass = true
    }
}
