import demo.Stamper
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor

beans = {
    stamper(Stamper)
    stamping(NameMatchMethodPointcutAdvisor) {
        mappedNames = ['inherited', 'step', 'signed']
        advice = ref('stamper')
    }
    stampedProxies(BeanNameAutoProxyCreator) {
        beanNames = ['stampedService']
        interceptorNames = ['stamping']
        proxyTargetClass = true
    }
}
